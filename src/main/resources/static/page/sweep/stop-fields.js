import { fieldGroup } from '../form/field-group.js';

/** When each point ends. */
export const stopFields = () => fieldGroup('stop', [
  { name: 'frameErrors', label: 'Frame errors', kind: 'integer', value: 100 },
  { name: 'minFrames', label: 'Least frames', kind: 'integer', value: 1000 },
  { name: 'maxFrames', label: 'Most frames', kind: 'integer', value: '1e7' },
  { name: 'ferFloor', label: 'FER floor', kind: 'number', value: '1e-6' },
  { name: 'maxSeconds', label: 'Most seconds', kind: 'number', placeholder: 'no limit' },
]);
