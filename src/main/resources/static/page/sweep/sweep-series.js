// From jobs to the series of a plot.
import { count, number, rate } from '../lib/format.js';
import { AXES, axisOf, codeLabel } from '../lib/labels.js';
import { jobTitle } from './job.js';

/** The x axis that the jobs share, and the jobs that fit it: those on the first one's kind of channel. */
export function sharedAxis(allJobs) {
  const type = allJobs[0]?.request.channel.type ?? 'awgn';
  const jobs = allJobs.filter((job) => job.request.channel.type === type);
  const names = new Set(jobs.map((job) => axisOf(job.request.channel)));
  const name = names.size === 1 ? [...names][0] : 'ebN0Db';
  const range = jobs.flatMap((job) => job.curves[0].points.map((point) => point[name]));
  return { jobs, name, label: AXES[name] ?? AXES[type], range: jobs.length ? range : [1, 3] };
}

/** One series per decoder and job, of the points' member `measure`. */
export function curveSeries({ jobs, name }, measure) {
  const titles = distinct(jobs.map(jobTitle));
  let style = 0;
  return jobs.flatMap((job, jobIndex) => {
    const labels = distinct(job.curves.map((curve) => curve.label));
    return job.curves.map((curve, index) => ({
      label: jobs.length > 1 ? `${titles[jobIndex]} · ${labels[index]}` : labels[index],
      style: style++,
      points: sorted(curve.points.filter((point) => point[measure] != null).map((point) => plotted(point, name, measure))),
    }));
  });
}

/** One normal approximation for each size of code. */
export function boundSeries({ jobs, name }) {
  const bySize = new Map();
  for (const job of jobs.filter(({ normalApproximation }) => normalApproximation?.length)) {
    const size = codeLabel(job.request.code).match(/\(.*\)/)[0];
    const points = job.normalApproximation.map((point) => ({ x: point[name], y: point.fer, text: rate(point.fer) }));
    bySize.set(size, [...(bySize.get(size) ?? []), ...points]);
  }
  return [...bySize].map(([size, points], dash) =>
    ({ label: `Normal approximation ${size}`, style: 'neutral', kind: 'reference', dash, points: sorted(points) }));
}

function plotted(point, axis, measure) {
  const common = { x: point[axis], y: point[measure], provisional: !point.stopReason };
  if (measure !== 'fer') return { ...common, text: (measure === 'ber' ? rate : number)(common.y) };
  const value = point.fer > 0 ? rate(point.fer) : `< ${rate(point.ferHigh)}`;
  return { ...common, low: point.ferLow, high: point.ferHigh, text: `${value} (${count(point.frameErrors)}/${count(point.frames)})` };
}

const sorted = (points) => points.sort((a, b) => a.x - b.x);

/** Numbers the labels that occur more than once. */
const distinct = (labels) =>
  labels.map((label, index) => (labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${label} #${index + 1}`));
