import { clearProblems, showProblem } from '../form/errors.js';
import { fieldGroup } from '../form/field-group.js';
import { apiKey } from '../lib/api-key.js';
import { fill, h } from '../lib/dom.js';
import { Problem } from '../lib/problem.js';

/** The popover that takes an API key. It opens by itself when the service asks for one. */
export function keyForm(form, opener, onChange) {
  const fields = fieldGroup('', [
    { name: 'apiKey', label: 'API key', kind: 'password', wide: true, hint: 'Kept in this tab until it closes.' },
  ]);
  fill(form, fields.element, h('button.primary', 'Use this key'));

  function showKey() {
    fields.write({ apiKey: apiKey.get() });
    opener.classList.toggle('has-key', apiKey.get() !== '');
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const key = fields.read().apiKey ?? '';
    if (!/^[!-~]*$/.test(key)) {
      showProblem(form, new Problem('A key holds only ASCII letters, digits and punctuation.', 'apiKey'));
      return;
    }
    apiKey.set(key);
    clearProblems(form);
    showKey();
    form.hidePopover();
    onChange();
  });
  form.addEventListener('toggle', (event) => event.newState === 'open' && form.querySelector('input').focus());
  apiKey.addEventListener('refused', () => {
    form.togglePopover(true);
    showProblem(form, new Problem(apiKey.get() ? 'The service refused this key.' : 'This service needs a key.', 'apiKey'));
  });
  showKey();
}
