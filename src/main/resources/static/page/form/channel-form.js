import { axisOf } from '../lib/labels.js';
import { Problem } from '../lib/problem.js';
import { fieldGroup } from './field-group.js';

const KINDS = [['ebN0Db', 'AWGN, Eb/N0'], ['esN0Db', 'AWGN, Es/N0'], ['bec', 'Erasure (BEC)'], ['bsc', 'Bit flip (BSC)']];

/**
 * A channel with one point or a list of them.
 * `point` adds to the spec of each value's input; `values` holds the first ebN0Db, esN0Db and probability.
 */
export function channelForm(point, values) {
  const valueSpec = (name, label, ...types) => ({ name, label, value: values[name], when: ({ type }) => types.includes(type), ...point });
  const group = fieldGroup('channel', [
    { name: 'type', label: 'Channel', options: KINDS },
    valueSpec('ebN0Db', 'E_b/N_0 (dB)', 'ebN0Db'),
    valueSpec('esN0Db', 'E_s/N_0 (dB)', 'esN0Db'),
    valueSpec('probability', 'Probability', 'bec', 'bsc'),
  ]);

  function read() {
    const { type, ...value } = group.read();
    const awgn = type.endsWith('Db');
    if (!axisOf(value) && !(type === 'ebN0Db' && point.optional)) {
      throw new Problem('The channel needs a value here.', `channel.${awgn ? type : 'probability'}`);
    }
    return axisOf(value) && { type: awgn ? 'awgn' : type, ...value };
  }

  const write = (channel) => group.patch({ ...channel, type: channel.type === 'awgn' ? axisOf(channel) : channel.type });

  return { element: group.element, read, write };
}
