import { clearProblems, showProblem } from '../form/errors.js';
import { button, fill, h } from '../lib/dom.js';
import { copyButton, download } from '../lib/export.js';
import { duration, plural } from '../lib/format.js';
import { ask, get, post, send } from '../lib/http.js';
import { channelLabel, codeLabel } from '../lib/labels.js';
import { Problem } from '../lib/problem.js';
import { scroller } from '../lib/table.js';
import { linkToJobs } from '../shell/router.js';
import { follow, isActive, JOBS_PATH, jobTitle, statusBadge } from './job.js';
import { pointTable } from './point-table.js';
import { stopFields } from './stop-fields.js';

const EXPORTS = [['csv', 'CSV', 'csv'], ['aff3ct', 'AFF3CT', 'txt'], ['svg', 'SVG', 'svg']];

/** One job's progress, actions and counts. It follows the job until `signal` aborts. */
export function jobCard(id, { signal, stream, onJob, onEdit }) {
  const path = `${JOBS_PATH}/${id}`;
  const title = h('h2', 'Simulation');
  const status = h('span.status', { role: 'status' });
  const summary = h('p.summary');
  const progress = h('progress', { max: 1, value: 0, 'aria-label': 'Progress' });
  const failure = h('p.error.general', { role: 'alert' });
  const warnings = h('div');
  const toggle = button('Cancel', () => command(isActive(job) ? 'cancel' : 'resume'), { class: 'small toggle' });
  const extend = button('Run longer…', toggleStopForm, { class: 'small extend', 'aria-expanded': 'false' });
  const stop = stopFields();
  const stopForm = h('form.longer', { hidden: true, novalidate: true, onsubmit: resumeWithStop }, stop.element, h('button.primary', 'Resume'));
  const actions = h('div.actions', { hidden: true },
    toggle, extend,
    button('Edit a copy', () => onEdit(job), { class: 'small edit' }),
    copyButton('Copy link', () => new URL(linkToJobs([id]), location.href).href),
    h('span.joined', { role: 'group', 'aria-label': 'Export' }, EXPORTS.map(([format, label, extension]) =>
      button(label, () => save(format, extension), { class: 'small', 'data-export': format, 'aria-label': `Export as ${label}` }))));
  const points = scroller('Counts of each point');
  const counts = h('details.counts', { hidden: true, ontoggle: showPoints }, h('summary', 'Counts'), points);
  const element = h('section.card.job', h('header', title, status, actions), progress, summary, failure, warnings, stopForm, counts);
  let job;
  let following;

  function watch() {
    following?.abort();
    following = new AbortController();
    const onProblem = (message) => (failure.textContent = message);
    follow(id, { signal: AbortSignal.any([signal, following.signal]), stream, onJob: show, onProblem });
  }

  function show(next) {
    if (next.status !== job?.status) fill(status, statusBadge(next.status));
    job = next;
    title.textContent = jobTitle(job);
    summary.textContent = summaryOf(job);
    progress.value = job.progress;
    progress.className = job.status;
    failure.textContent = job.error ?? '';
    fill(warnings, (job.warnings ?? []).map((warning) => h('p.notice', warning)));
    toggle.textContent = isActive(job) ? 'Cancel' : 'Resume';
    toggle.hidden = job.status === 'completed';
    extend.hidden = isActive(job);
    actions.hidden = counts.hidden = false;
    showPoints();
    onJob(job);
  }

  function showPoints() {
    if (counts.open) fill(points, pointTable(job));
  }

  function toggleStopForm() {
    stopForm.hidden = !stopForm.hidden;
    extend.ariaExpanded = !stopForm.hidden;
    stop.write(job.request.stop);
    stop.fields.frameErrors.control.focus();
  }

  async function attempt(action) {
    clearProblems(element);
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      showProblem(element, error);
    }
  }

  function command(name, body) {
    return attempt(async () => {
      const answer = await ask(post(`${path}/${name}`, body?.()));
      if (signal.aborted) return;
      show(answer);
      if (!stopForm.hidden) toggleStopForm();
      (toggle.hidden ? extend : toggle).focus();
      watch();
    });
  }

  function resumeWithStop(event) {
    event.preventDefault();
    command('resume', () => ({ stop: stop.read() }));
  }

  function save(format, extension) {
    return attempt(async () => {
      const response = await send(get(`${path}/export?format=${format}`));
      download(await response.blob(), `polarpac-${id}.${extension}`);
    });
  }

  watch();
  return element;
}

function summaryOf(job) {
  const frames = job.curves.flatMap((curve) => curve.points).reduce((sum, point) => sum + point.frames, 0);
  return [
    job.name && codeLabel(job.request.code),
    channelLabel(job.request.channel),
    `seed ${JSON.stringify(job.seed)}`,
    `${plural(frames, 'frame')} decoded`,
    job.status !== 'completed' && `${Math.floor(job.progress * 100)}%`,
    isActive(job) && job.secondsLeft != null && `about ${duration(job.secondsLeft)} left`,
  ].filter(Boolean).join(' · ');
}
