import { h } from '../lib/dom.js';
import { plot } from '../plot/plot.js';

const FIGURES = [
  { id: 'capacity', title: 'Capacity', yLabel: 'I_i (bits)', member: 'capacity', sample: 'sampleMean' },
  { id: 'varentropy', title: 'Varentropy', yLabel: 'V_i (bits²)', member: 'varentropy', sample: 'sampleVariance' },
  { id: 'threshold', title: 'Pruning threshold', yLabel: 'm_i (bits)', member: 'pruneThreshold' },
  { id: 'path-metric', title: 'Mean metric of the right path', yLabel: 'Sum of φ (bits)', member: 'pathMetric', sample: 'samplePathMetric', kind: 'line' },
];

/** Each bit channel's measures against its index. */
export function bitChannelPlots() {
  const figures = FIGURES.map((figure) => ({ ...figure, ...plot(figure) }));

  function update(channels) {
    const points = (member, chosen = channels) => chosen.map((channel) => ({ x: channel.index, y: channel[member] }));
    const part = (information) => channels.filter((channel) => channel.information === information);
    for (const { update: draw, yLabel, member, sample, kind = 'dots' } of figures) {
      const series = kind === 'line' ? [{ label: 'Predicted', style: 0, kind, points: points(member) }] : [
        { label: 'Frozen', style: 'neutral', kind, points: points(member, part(false)) },
        { label: 'Information', style: 0, kind, points: points(member, part(true)) },
      ];
      if (channels[0][sample] != null) series.push({ label: 'Sampled', style: 1, hollow: true, kind, points: points(sample) });
      draw({ series, xLabel: 'Bit channel i', yLabel, binary: true, xRange: [0, channels.length] });
    }
  }

  return { element: h('div.plots', figures.map((figure) => figure.element)), update };
}
