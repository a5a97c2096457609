// The settings of each decoder type. An empty input leaves the value to the service.

const TYPES = [
  ['sc', 'successive cancellation'],
  ['scl', 'list, bit by bit'],
  ['fscl', 'fast list'],
  ['pfscl', 'pruned fast list'],
  ['vpscl', 'varentropy list'],
  ['stack', 'best-first search'],
  ['vpstack', 'varentropy stack'],
  ['fano', 'depth-first search'],
  ['adaptive', 'list grows until CRC'],
];

const LISTS = ['scl', 'fscl', 'pfscl', 'vpscl', 'adaptive'];
const STACKS = ['stack', 'vpstack'];
const SEARCHES = [...STACKS, 'fano'];

const only = (...types) => ({ type }) => types.includes(type);

export const DECODER_SPECS = [
  { name: 'type', label: 'Type', wide: true, options: TYPES.map(([type, meaning]) => [type, `${type} · ${meaning}`]) },
  { name: 'listSize', label: 'List size L', kind: 'integer', placeholder: '32', when: only(...LISTS) },
  { name: 'pruneThreshold', label: 'Threshold m_T', kind: 'number', placeholder: '-20', when: only('pfscl') },
  { name: 'pruneProbability', label: 'Pruning P_th', kind: 'number', placeholder: '1e-6', when: only('vpscl', 'vpstack') },
  { name: 'arithmetic', label: 'Arithmetic', rare: true, options: [['', 'fast'], ['min-sum', 'min-sum'], ['exact', 'exact']] },
  { name: 'designEbN0Db', label: 'Design E_b/N_0 (dB)', kind: 'number', placeholder: 'the code’s', rare: true, when: only('vpscl', ...SEARCHES) },
  { name: 'bias', label: 'Bias', rare: true, options: [['', 'cutoff rate'], ['capacity', 'capacity']], when: only(...SEARCHES) },
  {
    name: 'biasFollowsChannel', label: 'Bias in a sweep', kind: 'boolean', rare: true, when: only(...SEARCHES),
    options: [['', 'automatic'], ['true', 'at each point'], ['false', 'at design point']],
  },
  { name: 'maxVisits', label: 'Most visits', kind: 'integer', placeholder: 'default', rare: true, when: only(...SEARCHES) },
  { name: 'maxStackSize', label: 'Largest stack', kind: 'integer', placeholder: 'default', rare: true, when: only(...STACKS) },
  { name: 'delta', label: 'Spacing Δ', kind: 'number', placeholder: '2', rare: true, when: only('fano') },
];
