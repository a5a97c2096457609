import { h, withSubscripts } from './dom.js';

/** A table from columns of { title, cell(row), text? }. Cells are set as numbers unless `text` is true. */
export function table(columns, rows) {
  const classOf = (column) => (column.text ? 'text' : null);
  return h('table',
    h('thead', h('tr', columns.map((column) => h('th', { scope: 'col', class: classOf(column) }, withSubscripts(column.title))))),
    h('tbody', rows.map((row) => h('tr', columns.map((column) => h('td', { class: classOf(column) }, column.cell(row)))))));
}

/** A box that scrolls sideways, by keyboard too, when its content is wider than the page. */
export const scroller = (label, ...content) => h('div.scroller', { role: 'group', 'aria-label': label, tabindex: 0 }, content);
