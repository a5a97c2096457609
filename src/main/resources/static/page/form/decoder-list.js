import { button, fill, h } from '../lib/dom.js';
import { swatch } from '../plot/marks.js';
import { DECODER_SPECS } from './decoder-fields.js';
import { fieldGroup, section } from './field-group.js';
import { announceChange, errorLine } from './field.js';

const FIRST_DECODERS = [{ type: 'fscl', listSize: 32 }, { type: 'vpscl', listSize: 32 }, { type: 'fano' }];

/** The decoders to compare. Each has the colour and marker of its curve. */
export function decoderList() {
  const list = h('div.decoders');
  const add = button('+ Add decoder', addRow, { class: 'small', id: 'add-decoder' });
  const element = section('Decoders', 'decoders', list, add);
  let rows = [];

  function addRow() {
    rows.push(decoderRow({ type: 'fscl' }, remove));
    arrange();
    rows.at(-1).group.fields.type.control.focus();
  }

  function remove(row) {
    rows = rows.filter((other) => other !== row);
    arrange();
    add.focus();
  }

  function arrange() {
    rows.forEach((row, index) => row.place(index, rows.length));
    fill(list, rows.map((row) => row.element));
    announceChange(list);
  }

  function write(decoders) {
    rows = decoders.map((decoder) => decoderRow(decoder, remove));
    arrange();
  }

  write(FIRST_DECODERS);
  return { element, write, read: () => rows.map((row) => row.group.read()) };
}

function decoderRow(decoder, onRemove) {
  const group = fieldGroup('', DECODER_SPECS);
  const mark = h('span.mark');
  const more = button('⋯', toggleRare, { class: 'icon more', 'aria-expanded': 'false', title: 'More settings' });
  const remove = button('×', () => onRemove(row), { class: 'icon remove', title: 'Remove' });
  const element = h('div.decoder', { role: 'group' }, mark, group.element, more, remove, errorLine());
  const row = { element, group, place };

  function toggleRare() {
    more.ariaExpanded = element.classList.toggle('expanded');
  }

  function place(index, count) {
    element.dataset.field = `decoders[${index}]`;
    element.ariaLabel = `Decoder ${index + 1}`;
    more.ariaLabel = `More settings of decoder ${index + 1}`;
    remove.ariaLabel = `Remove decoder ${index + 1}`;
    remove.disabled = count === 1;
    group.moveTo(element.dataset.field);
    fill(mark, swatch({ style: index }));
  }

  for (const { name, rare } of DECODER_SPECS) group.fields[name].element.classList.toggle('rare', rare === true);
  group.write(decoder);
  return row;
}
