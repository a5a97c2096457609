import { button, fill, h } from '../lib/dom.js';
import { swatch } from './marks.js';

/** One button per series, which hides or shows it. */
export function legend(onToggle) {
  const element = h('div.legend', { role: 'group', 'aria-label': 'Series' });
  const hidden = new Set();
  let shownKey;

  function entry(series) {
    const toggle = () => {
      if (!hidden.delete(series.label)) hidden.add(series.label);
      control.ariaPressed = !hidden.has(series.label);
      onToggle();
    };
    const control = button([swatch(series), series.label], toggle, { 'aria-pressed': String(!hidden.has(series.label)) });
    return control;
  }

  function update(allSeries) {
    // Buttons outlive a live update, or they would lose the focus twice a second.
    const key = JSON.stringify(allSeries.map(({ label, style, dash }) => [label, style, dash]));
    if (key === shownKey) return;
    shownKey = key;
    hidden.clear();
    fill(element, allSeries.map(entry));
  }

  return { element, update, shows: (series) => !hidden.has(series.label) };
}
