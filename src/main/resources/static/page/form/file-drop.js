import { h, uniqueId } from '../lib/dom.js';
import { errorLine } from './field.js';

/** A file chooser that shows the chosen name and takes a dropped file. */
export function fileField(path, prompt, onFile) {
  const id = uniqueId();
  const label = h('label', { for: id }, prompt);
  const input = h('input.unseen', { id, type: 'file', name: path, 'aria-describedby': `${id}-error`, onchange: choose });
  const element = h('div.field.wide.drop', { 'data-field': path }, input, label, errorLine(`${id}-error`));

  function choose() {
    if (input.files.length) take(input.files[0]);
    input.value = ''; // so that the same file, mended, can be chosen again
  }

  function take(file) {
    label.textContent = file.name;
    onFile(file);
  }

  onDrop(label, take);
  return { element, take };
}

/** Calls back with a file dropped anywhere on the element. */
export function onDrop(element, onFile, signal) {
  const listen = (type, act) => element.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    const handled = event.defaultPrevented;
    event.preventDefault();
    element.classList.toggle('dropping', type === 'dragover' && !handled);
    if (!handled) act?.(event);
  }, { signal });
  listen('dragover');
  listen('dragleave');
  listen('drop', (event) => onFile(event.dataTransfer.files[0]));
}
