// A simulation, as the service reports it.
import { h } from '../lib/dom.js';
import { ask, events, get } from '../lib/http.js';
import { codeLabel } from '../lib/labels.js';
import { Problem } from '../lib/problem.js';

export const JOBS_PATH = 'v1/simulations';
export const POLL_MILLISECONDS = 2000;

export const isActive = (job) => job.status === 'queued' || job.status === 'running';

export const jobTitle = (job) => job.name ?? codeLabel(job.request.code);

export const statusBadge = (status) => h('span.badge', { class: status }, status);

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Reports each state of a job until it ends, and carries on after a lost connection. */
export async function follow(id, { signal, stream, onJob, onProblem }) {
  while (!signal.aborted) {
    try {
      let job = await ask(get(`${JOBS_PATH}/${id}`), signal);
      onJob(job);
      if (stream && isActive(job)) for await (job of events(get(`${JOBS_PATH}/${id}/events`), signal)) onJob(job);
      if (!isActive(job)) return;
    } catch (error) {
      if (signal.aborted) return;
      const lasting = [400, 401, 403, 404].includes(error.status);
      const reason = error instanceof Problem ? error.message : 'The connection broke.';
      onProblem(lasting ? reason : `${reason} Trying again…`);
      if (lasting) return;
    }
    await pause(POLL_MILLISECONDS);
  }
}
