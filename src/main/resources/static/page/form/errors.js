// Puts a problem's message beside the input that it names.

export function showProblem(form, problem) {
  const holder = problem.field && holderOf(form, problem.field);
  const line = holder ? holder.querySelector(':scope > .error') : form.querySelector('.error.general');
  line.textContent = problem.message;
  line.closest('details')?.setAttribute('open', '');
  const control = holder?.querySelector(':scope > :is(input, select, textarea)');
  if (control) {
    control.ariaInvalid = true;
    control.addEventListener('input', () => clearProblems(holder), { once: true });
    control.focus({ preventScroll: true });
  }
  if (holder) line.scrollIntoView({ block: 'nearest' });
}

export function clearProblems(root) {
  for (const line of root.querySelectorAll('.error')) line.textContent = '';
  for (const control of root.querySelectorAll('[aria-invalid]')) control.ariaInvalid = null;
}

/** The input at that path; else one whose path ends in it; else whatever encloses it. */
function holderOf(form, path) {
  const holders = [...form.querySelectorAll('[data-field]')].filter((holder) => !holder.closest('[hidden]'));
  const pathsOf = ({ dataset }) => [dataset.field, ...(dataset.aliases?.split(' ') ?? [])];
  const find = (matches) => holders.find((holder) => pathsOf(holder).some(matches));
  for (let wanted = path; wanted; wanted = wanted.replace(/\[[^[]*$|\.?[^.[]*$/, '')) {
    const holder = find((own) => own === wanted) ?? find((own) => own.endsWith(`.${wanted}`));
    if (holder) return holder;
  }
  return undefined;
}
