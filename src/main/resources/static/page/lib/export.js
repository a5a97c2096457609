// Ways to take something out of the page.
import { button, h } from './dom.js';

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function copyButton(label, text) {
  const element = button(label, copy, { class: 'small', 'aria-live': 'polite' });
  async function copy() {
    element.textContent = (await toClipboard(text())) ? 'Copied' : 'Could not copy';
    setTimeout(() => (element.textContent = label), 1500);
  }
  return element;
}

async function toClipboard(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text).then(() => true, () => false);
  // Plain HTTP beyond localhost has no clipboard API.
  const put = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', put, { once: true });
  return document.execCommand('copy');
}
