import { button, fill, h } from '../lib/dom.js';
import { download } from '../lib/export.js';
import { count, number, plural } from '../lib/format.js';
import { channelLabel, codeLabel, decoderLabels } from '../lib/labels.js';
import { scroller, table } from '../lib/table.js';
import { swatch } from '../plot/marks.js';
import { bitRow, differences } from './bits.js';

const COUNTERS = [
  ['sorts', 'Sorts'],
  ['sortedPaths', 'Sorted paths'],
  ['prunedPaths', 'Pruned paths'],
  ['timeSteps', 'Time steps'],
  ['visits', 'Visits'],
  ['stackSize', 'Stack size'],
];

/** The decoders' answers for one frame at a time, against the message sent or else the first decoder's. */
export function comparison(answers, { source, file }, onFrame) {
  const labels = decoderLabels(answers.map((answer) => answer.decoder));
  const named = (index) => h('span.named', swatch({ style: index }), labels[index]);
  const frameCount = answers[0].frames.length;
  const counters = scroller('Counters');
  const bits = h('div.bit-rows');
  const picker = h('input', { type: 'number', id: 'frame-number', min: 0, max: frameCount - 1, value: 0, required: true, oninput: pick });

  function pick() {
    if (picker.validity.valid) show(picker.valueAsNumber);
  }

  function show(frameIndex) {
    const sent = source?.frames[frameIndex].message;
    const frames = answers.map((answer, index) => ({ ...answer.frames[frameIndex], index }));
    const reference = sent ?? frames[0].bits;
    const status = (frame) => (frame.status === 'decoded' && sent && frame.bits !== sent ? 'frame-error' : frame.status);
    fill(counters, table([
      { title: 'Decoder', text: true, cell: (frame) => named(frame.index) },
      { title: 'Status', text: true, cell: (frame) => h('span.badge', { class: status(frame) }, status(frame)) },
      { title: sent ? 'Wrong bits' : 'Bits unlike the first', cell: (frame) => count(differences(frame.bits, reference)) },
      ...(frames[0].metric == null ? [] : [{ title: 'Metric Σφ', cell: (frame) => number(frame.metric) }]),
      ...COUNTERS.filter(([name]) => frames.some((frame) => frame.stats[name] != null))
        .map(([name, title]) => ({ title, cell: (frame) => count(frame.stats[name]) })),
    ], frames));
    fill(bits, sent && [h('span.named', 'Sent'), bitRow(sent, sent)], frames.map((frame) => [named(frame.index), bitRow(frame.bits, reference)]));
    onFrame(frameIndex);
  }

  function save() {
    const rows = answers.flatMap((answer, index) => answer.frames.map((frame, at) => `"${labels[index]}",${at},${frame.status},${frame.bits}\n`));
    download(new Blob(['decoder,frame,status,bits\n', ...rows], { type: 'text/csv' }), 'decoded.csv');
  }

  const summary = source
    ? [channelLabel(source.channel), `seed ${JSON.stringify(source.seed)}`]
    : [file?.name, plural(frameCount, 'frame'), answers.length > 1 && agreement(answers)];
  const warnings = new Set(answers.flatMap((answer) => answer.warnings ?? []));
  show(0);
  return [
    h('section.card', { id: 'counters' },
      h('header', h('h2', codeLabel(answers[0].code)), h('p.summary', summary.filter(Boolean).join(' · ')),
        frameCount > 1 && h('label.picker', 'Frame', picker)),
      [...warnings].map((warning) => h('p.notice', warning)),
      answers[0].readAs && h('p.hint', `Read as ${answers[0].readAs}`),
      counters),
    h('section.card', { id: 'bits' },
      h('header', h('h2', 'Message bits'), button('Save all as CSV', save, { class: 'small' })),
      bits),
  ];
}

function agreement([first, ...others]) {
  const split = first.frames.flatMap((frame, at) => (others.some((other) => other.frames[at].bits !== frame.bits) ? [at] : []));
  return split.length ? `decoders differ on ${count(split.length)}, first on frame ${split[0]}` : 'all decoders agree';
}
