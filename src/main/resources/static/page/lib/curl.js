import { apiKey } from './api-key.js';
import { urlOf } from './http.js';

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** A POST as a command for a POSIX shell. The key itself is never shown. */
export function curlOf(call) {
  const lines = [`curl -sS ${quoted(urlOf(call))}`];
  if (apiKey.get()) lines.push('-H "Authorization: Bearer $POLARPAC_API_KEY"');
  if (call.body) lines.push("-H 'Content-Type: application/json'", `-d ${quoted(memberPerLine(call.body))}`);
  for (const [name, value] of Object.entries(call.parts ?? {})) {
    // Inside -F, curl reads ; and , as its own syntax unless the file name is in double quotes.
    if (value instanceof File) lines.push(`-F ${quoted(`${name}=@"${value.name.replace(/["\\]/g, '\\$&')}"`)}`);
    else lines.push(`--form-string ${quoted(`${name}=${JSON.stringify(value)}`)}`);
  }
  return lines.join(' \\\n  ');
}

function memberPerLine(body) {
  const members = Object.entries(body).filter(([, value]) => value !== undefined);
  return `{${members.map(([name, value]) => `"${name}": ${JSON.stringify(value)}`).join(',\n       ')}}`;
}
