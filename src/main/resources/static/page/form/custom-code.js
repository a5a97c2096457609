import { h } from '../lib/dom.js';
import { Problem } from '../lib/problem.js';
import { clearProblems, showProblem } from './errors.js';
import { fieldGroup } from './field-group.js';
import { announceChange } from './field.js';
import { fileField } from './file-drop.js';
import { readRateProfile } from './rate-profile-file.js';

const RULES = [['rm', 'Reed-Muller'], ['ga', 'Gaussian approximation'], ['bec', 'Erasure channel'], ['5g', '5G NR sequence']];

/** The ways to list the positions, each a member of the request. */
const LISTS = [
  { name: 'reliabilityOrder', label: 'Reliability order', kind: 'list', hint: 'All N indices, most reliable first.' },
  { name: 'informationSet', label: 'Information set', kind: 'list', hint: 'Indices from 0, like 3, 5:7.' },
  { name: 'frozenSet', label: 'Frozen set', kind: 'list', hint: 'Indices from 0, like 0:2, 4.' },
  { name: 'informationMask', label: 'Information mask', hint: 'N bits, index 0 first.' },
  { name: 'informationMaskHex', label: 'Information mask in hex', hint: 'N/4 digits, index 0 first.' },
];

const isRule = (profile) => RULES.some(([rule]) => rule === profile);
const takesK = ({ profile }) => isRule(profile) || profile === 'reliabilityOrder';

const SPECS = [
  { name: 'n', label: 'Length N', kind: 'integer', value: 128 },
  { name: 'k', label: 'Payload bits K', kind: 'integer', value: 64, when: takesK },
  { name: 'profile', label: 'Rate profile', wide: true, options: [...RULES, ...LISTS.map(({ name, label }) => [name, label])] },
  ...LISTS.map((list) => ({ ...list, rows: 3, wide: true, when: ({ profile }) => profile === list.name })),
  { name: 'convolution', label: 'Convolution (octal)', value: '133', placeholder: 'none: polar', aliases: ['code.taps'] },
  {
    name: 'crc', label: 'CRC or polynomial', placeholder: 'none',
    suggestions: ['CRC6', 'CRC8', 'CRC11', 'CRC16', 'CRC24A', 'CRC24B', 'CRC24C', 'CRC32'],
  },
  { name: 'designEbN0Db', label: 'Design E_b/N_0 (dB)', kind: 'number', placeholder: 'at cutoff rate' },
  { name: 'designErasureProbability', label: 'Design erasure rate', kind: 'number', when: ({ profile }) => profile === 'bec' },
  { name: 'systematic', label: 'Systematic', kind: 'checkbox' },
  { name: 'bitReversed', label: 'Bit-reversed order', kind: 'checkbox' },
];

/** The inputs that describe a polar or PAC code. */
export function customCode() {
  const group = fieldGroup('code', SPECS);
  const profileFile = fileField('profileFile', 'Drop or choose a .pc rate profile', loadProfile);
  const element = h('div.stack', group.element, profileFile.element);

  async function loadProfile(file) {
    clearProblems(element);
    try {
      group.patch({ profile: 'reliabilityOrder', ...(await readRateProfile(file, 'profileFile')) });
      announceChange(element);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      showProblem(element, error);
    }
  }

  function read() {
    const code = group.read();
    if (isRule(code.profile)) return code;
    const { profile: list, ...rest } = code;
    if (!(list in rest)) throw new Problem('List the positions here, or choose another rate profile.', `code.${list}`);
    return rest;
  }

  /** Takes a code as the service echoes it. */
  function write(code) {
    const convolution = code.taps.length > 1 ? BigInt(`0b${code.taps.join('')}`).toString(8) : undefined;
    group.write({ ...code, profile: 'informationSet', convolution });
  }

  return { element, read, write, takeProfileFile: profileFile.take };
}
