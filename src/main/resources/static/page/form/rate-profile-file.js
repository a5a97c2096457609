import { Problem } from '../lib/problem.js';
import { quote } from './parse.js';

const MOST_BYTES = 1 << 20;
const HEADER = [
  [/^\d+$/, 'the code length N'],
  [/^[a-z]/i, 'the channel’s name, such as awgn'],
  [/^(\*|[-+.\d]\S*)$/, 'the noise value or *'],
];

/** Reads AFF3CT's .pc form: a line each for N, the channel and the noise, then the N indices, most reliable first. */
export async function readRateProfile(file, field) {
  const refuse = (reason) => {
    throw new Problem(`${file.name} ${reason}.`, field);
  };
  if (file.size > MOST_BYTES) refuse('is over 1 MiB, too large for a rate profile');
  const words = (await textOf(file)).split(/\r\n?|\n/)
    .flatMap((line, index) => line.split(/\s+/).filter(Boolean).map((text) => ({ text, line: index + 1 })));
  if (words.length < HEADER.length) refuse(`ends early; expected ${HEADER[words.length][1]}`);
  words.forEach(({ text, line }, index) => {
    const [pattern, expected] = HEADER[index] ?? [/^\d+$/, 'an index'];
    if (!pattern.test(text)) refuse(`has ${quote(text)} on line ${line}; expected ${expected}`);
  });
  const n = Number(words[0].text);
  const reliabilityOrder = words.slice(HEADER.length).map(({ text }) => Number(text));
  if (reliabilityOrder.length !== n) refuse(`has ${reliabilityOrder.length} indices; its first line promises ${n}`);
  return { n, reliabilityOrder };
}

async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8').decode(bytes);
}
