import { choice } from '../form/choice.js';
import { h } from '../lib/dom.js';
import { plot } from '../plot/plot.js';
import { boundSeries, curveSeries, sharedAxis } from './sweep-series.js';
import { jobTitle } from './job.js';

const ERROR_RATES = { fer: 'Frame error rate', ber: 'Bit error rate' };

/** Each is shown once some decoder has counted it. */
const EFFORTS = [
  { id: 'sorts', title: 'Sorts', measure: 'meanSorts', yLabel: 'Sorts per frame' },
  { id: 'visits', title: 'Visits', measure: 'meanVisits', yLabel: 'Visits per frame', log: true },
  { id: 'stack', title: 'Stack size', measure: 'meanStackSize', yLabel: 'Paths held at the end', log: true },
  { id: 'speed', title: 'Speed', measure: 'framesPerSecond', yLabel: 'Frames per second', log: true },
];

/** Error rates and effort against the channel, for one job or several. */
export function sweepPlots() {
  const measure = choice('Error rate', [['fer', 'FER'], ['ber', 'BER']], () => update(jobs));
  const errors = plot({
    id: 'error-rate',
    title: 'Error rate',
    controls: measure.element,
    note: 'Bars: 95% Clopper-Pearson intervals. Arrow: the upper limit where no error was seen. Hollow marker: not finished.',
  });
  const efforts = EFFORTS.map((effort) => ({ ...effort, figure: plot(effort) }));
  const leftOut = h('p.notice', { role: 'status' });
  const element = h('div.stack', leftOut, h('div.plots.sweep', errors.element, efforts.map(({ figure }) => figure.element)));
  let jobs;

  function update(nextJobs) {
    jobs = nextJobs;
    const axis = sharedAxis(jobs);
    const common = { xLabel: axis.label, xRange: axis.range };
    const series = [...curveSeries(axis, measure.read()), ...(measure.read() === 'fer' ? boundSeries(axis) : [])];
    for (const { figure, measure: name, yLabel, log } of efforts) {
      const counted = curveSeries(axis, name).filter(({ points }) => points.some((point) => point.y > 0));
      figure.element.hidden = counted.length === 0;
      figure.update({ ...common, series: counted, yLabel, log });
    }
    errors.update({ ...common, series, yLabel: ERROR_RATES[measure.read()], log: true, yRange: [1e-4, 1] });
    const others = jobs.filter((job) => !axis.jobs.includes(job));
    leftOut.textContent = others.length ? `Not drawn, being on another kind of channel: ${others.map(jobTitle).join(', ')}.` : '';
  }

  return { element, update };
}
