import { h } from '../lib/dom.js';
import { errorLine, field } from './field.js';

/**
 * The inputs of one JSON object, found at `path` in a request. A spec with `when(texts)` is shown, and read,
 * only while that holds for the group's typed texts.
 */
export function fieldGroup(path, specs) {
  const fields = Object.fromEntries(specs.map((spec) => [spec.name, field(spec)]));
  const element = h('div.fields', { oninput: showRelevant }, Object.values(fields).map((each) => each.element));

  function showRelevant() {
    const texts = Object.fromEntries(specs.map(({ name }) => [name, fields[name].control.value]));
    for (const { name, when } of specs) fields[name].element.hidden = when ? !when(texts) : false;
  }

  function moveTo(newPath) {
    for (const { name } of specs) fields[name].element.dataset.field = newPath ? `${newPath}.${name}` : name;
  }

  function read() {
    const shown = specs.filter(({ name }) => !fields[name].element.hidden);
    return Object.fromEntries(shown.map(({ name }) => [name, fields[name].read()]).filter(([, value]) => value !== undefined));
  }

  /** Sets the inputs that `values` names. */
  function patch(values) {
    for (const { name } of specs) if (name in values) fields[name].write(values[name]);
    showRelevant();
  }

  /** Sets every input, emptying those that `values` leaves out. */
  const write = (values) => patch(Object.fromEntries(specs.map(({ name }) => [name, values[name]])));

  moveTo(path);
  showRelevant();
  return { element, fields, read, write, patch, moveTo };
}

/** A titled part of the form. It takes the errors at `path` that name none of its inputs. */
export const section = (title, path, ...content) =>
  h('fieldset', { 'data-field': path }, h('legend', title), content, errorLine());
