import { curlOf } from '../lib/curl.js';
import { h } from '../lib/dom.js';
import { copyButton } from '../lib/export.js';
import { Problem } from '../lib/problem.js';

/** Shows the calls that the settings stand for. */
export function curlPanel() {
  const commands = h('pre', { id: 'curl', tabindex: 0, role: 'group', 'aria-label': 'curl commands' });
  const element = h('section.card',
    h('header', h('h2', 'These settings with curl'), copyButton('Copy', () => commands.textContent)),
    commands);

  function update(calls) {
    try {
      commands.textContent = calls().map(curlOf).join('\n\n');
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      commands.textContent = `# ${error.message.replace(/\s+/g, ' ')}`;
    }
  }

  return { element, update };
}
