import { h } from '../lib/dom.js';

export const differences = (bits, reference) => [...bits].filter((bit, index) => bit !== reference[index]).length;

/** Bits in groups of eight, with those marked that differ from the reference. */
export function bitRow(bits, reference) {
  const marked = [...bits].map((bit, index) => (bit === reference[index] ? bit : h('mark', bit)));
  const groups = Array.from({ length: Math.ceil(bits.length / 8) }, (_, group) => h('span', marked.slice(8 * group, 8 * group + 8)));
  return h('code.bits', groups);
}
