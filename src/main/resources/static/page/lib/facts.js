import { h } from './dom.js';

/** Headline figures, from [name, value] pairs. */
export const facts = (pairs) => h('dl.facts', pairs.filter(Boolean).map(([name, value]) => h('div', h('dt', name), h('dd', value))));
