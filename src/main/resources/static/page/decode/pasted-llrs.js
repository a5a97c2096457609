import { parseNumber, words } from '../form/parse.js';
import { Problem } from '../lib/problem.js';

const INFINITY = /^([+-]?)inf(inity)?$/i;
/** JSON has no infinity; the service saturates this just the same. */
const HUGE = 1e308;

/** One frame if the text holds `frameLength` numbers in all; otherwise a frame per bracketed row, or else per line. */
export function parseLlrs(text, frameLength, field) {
  const rows = text.replace(/^\s*#.*/gm, '').split(text.includes(']') ? /[\];]/ : /\r?\n/).map(words).filter((row) => row.length);
  if (rows.length === 0) throw new Problem('Paste the LLRs of a frame here.', field);
  const frames = rows.map((row) => row.map((word) => {
    const infinite = INFINITY.exec(word);
    return infinite ? (infinite[1] === '-' ? -HUGE : HUGE) : parseNumber(word, field);
  }));
  const all = frames.flat();
  return all.length === frameLength || all.length === frames.length ? [all] : frames;
}
