import { channelForm } from '../form/channel-form.js';
import { fieldGroup, section } from '../form/field-group.js';
import { onDrop } from '../form/file-drop.js';
import { fill, h } from '../lib/dom.js';
import { facts } from '../lib/facts.js';
import { count, number, rate } from '../lib/format.js';
import { ask, post } from '../lib/http.js';
import { channelLabel, codeLabel } from '../lib/labels.js';
import { bitChannelPlots } from './bit-channel-plots.js';
import { treeFigure } from './tree-figure.js';

const METHODS = [
  ['', 'Best for the channel'],
  ['ga', 'Gaussian approximation'],
  ['ga-fit', 'The same, with fitted J and K'],
  ['tal-vardy', 'Tal-Vardy merges'],
  ['exact', 'Exact (erasure channel)'],
];

/** A code's bit channels and polarization tree on one channel. */
export function codeView(desk, code) {
  const channel = channelForm({ kind: 'number', optional: true, placeholder: 'design point' }, { esN0Db: -0.5, probability: 0.1 });
  const options = fieldGroup('', [
    { name: 'method', label: 'Method', wide: true, options: METHODS },
    { name: 'pruneProbability', label: 'Pruning P_th', kind: 'number', placeholder: '1e-6' },
    { name: 'frames', label: 'Sampled frames', kind: 'integer', placeholder: 'none', aliases: ['sample.frames'] },
  ]);
  const overview = h('section.card', { id: 'overview' });
  const plots = bitChannelPlots();
  const tree = treeFigure();
  const element = h('div.stack', { hidden: true }, overview, tree.element, plots.element);

  function call() {
    const { frames, ...rest } = options.read();
    return post('v1/analysis', { code: code.read(), channel: channel.read(), ...rest, sample: frames === undefined ? undefined : { frames } });
  }

  async function run(signal) {
    const analysis = await ask(call(), signal);
    element.hidden = false;
    fill(overview, overviewOf(analysis));
    plots.update(analysis.bitChannels);
    tree.update(analysis.tree);
  }

  function enter(ids, signal) {
    onDrop(document.body, code.takeProfileFile, signal);
    desk.run();
  }

  return {
    element,
    sections: [code.element, section('Analysis', 'channel', channel.element, options.element)],
    action: 'Analyse',
    calls: () => [call()],
    run,
    enter,
  };
}

function overviewOf({ code, channel, method, bitChannels, tree, timeSteps, chebyshevBound, normalApproximationFer }) {
  const summary = [channelLabel(channel), `method ${method}`, code.taps?.length > 1 && `taps ${code.taps.join('')}`,
    code.nr && `mother code of length ${bitChannels.length}`];
  return [
    h('header', h('h2', codeLabel(code)), h('p.summary', summary.filter(Boolean).join(' · '))),
    facts([
      ['Rate', number(code.nr ? code.nr.payloadBits / code.nr.transmittedBits : code.k / code.n)],
      ['Mean capacity', number(tree[0].capacity)],
      ['Time steps', `${count(timeSteps)} of ${count(2 * bitChannels.length - 2)}`],
      ['FER, normal approx.', rate(normalApproximationFer)],
      ['Right path pruned', `≤ ${rate(chebyshevBound)}`],
    ]),
  ];
}
