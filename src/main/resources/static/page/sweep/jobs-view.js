import { button, fill, h } from '../lib/dom.js';
import { count, dateTime } from '../lib/format.js';
import { ask, get, send } from '../lib/http.js';
import { channelLabel, codeLabel } from '../lib/labels.js';
import { isAbort } from '../lib/problem.js';
import { scroller, table } from '../lib/table.js';
import { linkToJobs } from '../shell/router.js';
import { isActive, JOBS_PATH, jobTitle, POLL_MILLISECONDS, statusBadge } from './job.js';

const PAGE_SIZE = 20;

/** Past and running jobs, newest first. */
export function jobsView() {
  const chosen = new Set();
  const overlay = button('', () => (location.hash = linkToJobs([...chosen])), { class: 'primary', id: 'overlay' });
  const remove = button('Delete', removeChosen, { id: 'delete' });
  const failure = h('p.error', { role: 'alert' });
  const list = scroller('Jobs');
  const position = h('span.summary');
  const newer = button('Newer', () => load(page - 1), { class: 'small' });
  const older = button('Older', () => load(page + 1), { class: 'small' });
  const pager = h('footer.actions', { hidden: true }, position, newer, older);
  const element = h('section.card.jobs', h('header', h('h2', 'Jobs'), h('div.actions', remove, overlay)), failure, list, pager);
  let page = 0;
  let signal;
  let timer;

  async function load(wanted) {
    clearTimeout(timer);
    try {
      const { simulations, total } = await ask(get(`${JOBS_PATH}?page=${wanted}&size=${PAGE_SIZE}`), signal);
      if (simulations.length === 0 && wanted > 0) return await load(wanted - 1);
      page = wanted;
      failure.textContent = '';
      show(simulations, total);
      if (simulations.some(isActive)) timer = setTimeout(() => load(page), POLL_MILLISECONDS);
    } catch (error) {
      if (!isAbort(error)) failure.textContent = error.message;
    }
  }

  function show(jobs, total) {
    const focused = list.contains(document.activeElement) && document.activeElement.id;
    fill(list, jobs.length ? table(columns(checkbox), jobs) : h('p.empty', 'No jobs yet. ', h('a', { href: '#/sweep' }, 'Start a sweep'), '.'));
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    position.textContent = `${count(page * PAGE_SIZE + 1)}–${count(page * PAGE_SIZE + jobs.length)} of ${count(total)}`;
    pager.hidden = total <= PAGE_SIZE;
    newer.disabled = page === 0;
    older.disabled = (page + 1) * PAGE_SIZE >= total;
  }

  function checkbox(job) {
    const toggle = () => {
      if (!chosen.delete(job.id)) chosen.add(job.id);
      showChoice();
    };
    return h('input', { type: 'checkbox', id: `choose-${job.id}`, checked: chosen.has(job.id), 'aria-label': `Select ${jobTitle(job)}`, onchange: toggle });
  }

  function showChoice() {
    overlay.textContent = chosen.size ? `Overlay ${chosen.size} selected` : 'Select jobs to overlay';
    overlay.disabled = remove.disabled = chosen.size === 0;
  }

  async function removeChosen() {
    if (!confirm(`Delete ${chosen.size} selected, with their counts? This cannot be undone.`)) return;
    let refusal;
    for (const id of [...chosen]) {
      await send({ method: 'DELETE', path: `${JOBS_PATH}/${id}` }).catch((error) => (refusal = error));
      chosen.delete(id);
    }
    showChoice();
    await load(page);
    if (refusal) failure.textContent = refusal.message;
  }

  function enter(ids, visit) {
    signal = visit;
    showChoice();
    load(0);
  }

  return { element, enter };
}

const columns = (checkbox) => [
  { title: 'Select', text: true, cell: checkbox },
  { title: 'Job', text: true, cell: (job) => h('a', { id: `open-${job.id}`, href: linkToJobs([job.id]) }, jobTitle(job)) },
  { title: 'Status', text: true, cell: (job) => [statusBadge(job.status), job.status !== 'completed' && ` ${Math.floor(job.progress * 100)}%`] },
  { title: 'Code', text: true, cell: (job) => codeLabel(job.request.code) },
  { title: 'Decoders', text: true, cell: (job) => h('span.wrapping', job.curves.map((curve) => curve.label).join(' · ')) },
  { title: 'Channel', text: true, cell: (job) => channelLabel(job.request.channel) },
  { title: 'Created', text: true, cell: (job) => dateTime(job.createdAt) },
];
