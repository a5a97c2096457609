import { ask, get } from '../lib/http.js';
import { customCode } from './custom-code.js';
import { fieldGroup, section } from './field-group.js';
import { setOptions } from './field.js';

const FIRST_PRESET = 'pac-128-64';
const OTHERS = [['custom', 'Describe a polar or PAC code…'], ['nr', '5G NR control channel…']];

const notPbch = ({ channel }) => channel !== 'pbch';
const PBCH_SIZES = { payloadBits: 32, transmittedBits: 864 };
const NR_SPECS = [
  { name: 'channel', label: 'NR channel', wide: true, options: [['uci', 'UCI (uplink)'], ['dci', 'DCI (downlink)'], ['pbch', 'PBCH (broadcast)']] },
  { name: 'payloadBits', label: 'Payload bits A', kind: 'integer', value: 40, when: notPbch },
  { name: 'transmittedBits', label: 'Transmitted bits E', kind: 'integer', value: 216, when: notPbch },
  { name: 'rnti', label: 'RNTI', kind: 'integer', placeholder: '0', when: ({ channel }) => channel === 'dci' },
];

/** The choice of a code: a preset, a description or a 5G NR channel. */
export function codeForm() {
  const choice = fieldGroup('code', [{ name: 'preset', label: 'Preset, or your own', wide: true, options: [[FIRST_PRESET, FIRST_PRESET], ...OTHERS], hint: ' ' }]);
  const select = choice.fields.preset.control;
  const description = choice.element.querySelector('.hint');
  const custom = customCode();
  const nr = fieldGroup('code.nr', NR_SPECS);
  const element = section('Code', 'code', choice.element, custom.element, nr.element);
  let presets = new Map();

  function choose(value = select.value) {
    select.value = value;
    custom.element.hidden = value !== 'custom';
    nr.element.hidden = value !== 'nr';
    description.textContent = presets.get(value)?.description ?? '';
  }

  async function loadPresets() {
    presets = new Map((await ask(get('v1/presets'))).map((preset) => [preset.id, preset]));
    const chosen = select.value;
    setOptions(select, [...[...presets.keys()].map((id) => [id, id]), ...OTHERS]);
    choose(chosen);
  }

  function read() {
    if (select.value === 'custom') return custom.read();
    if (select.value === 'nr') return { nr: notPbch(nr.read()) ? nr.read() : { ...nr.read(), ...PBCH_SIZES } };
    return { preset: select.value };
  }

  /** Takes a code as the service echoes it. */
  function write(code) {
    if (code.nr) nr.write(code.nr);
    else custom.write(code);
    const preset = [...presets.values()].find((each) => JSON.stringify(each.code) === JSON.stringify(code));
    choose(code.nr ? 'nr' : preset?.id ?? 'custom');
  }

  /** The LLRs in one frame, if the form says. */
  function frameLength() {
    const code = read();
    return code.nr?.transmittedBits ?? code.n ?? presets.get(code.preset)?.code.n;
  }

  function takeProfileFile(file) {
    choose('custom');
    custom.takeProfileFile(file);
  }

  select.addEventListener('input', () => choose());
  choose();
  return { element, loadPresets, read, write, frameLength, takeProfileFile };
}
