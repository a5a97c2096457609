import { onDrop } from '../form/file-drop.js';
import { fill, h } from '../lib/dom.js';
import { ask, post, send } from '../lib/http.js';
import { comparison } from './comparison.js';
import { frameForm } from './frame-form.js';
import { llrPlot } from './llr-plot.js';

/** Sends the same frames to each decoder and sets their answers side by side. */
export function decodeView(desk, code, decoders) {
  const frames = frameForm();
  const element = h('div.stack', h('section.card.welcome',
    h('h2', 'Compare decoders on one frame'),
    h('p', 'Generate a noisy frame, paste LLRs, or drop a file anywhere on this page: text, CSV, .npy or raw binary.')));
  const received = llrPlot();
  let generated;

  const generateCall = ({ generate }) => post('v1/frames', { code: code.read(), ...generate });

  const decodeCalls = ({ llrs, file, options }) => decoders.read().map((decoder) => (file
    ? { method: 'POST', path: withQuery('v1/decode/file', options), parts: { code: code.read(), decoder, file } }
    : post('v1/decode', { code: code.read(), decoder, include: ['metric'], ...options, llrs })));

  function calls() {
    const input = frames.read(code.frameLength());
    if (!input.generate) return decodeCalls(input);
    const call = generateCall(input);
    const current = generated?.request === JSON.stringify(call);
    return [call, ...(current ? decodeCalls(generated) : [])];
  }

  async function run(signal) {
    let input = frames.read(code.frameLength());
    if (input.generate) {
      const call = generateCall(input);
      const source = await ask(call, signal);
      input = generated = { request: JSON.stringify(call), source, llrs: source.frames.map((frame) => frame.llrs) };
    }
    const answers = [];
    for (const call of decodeCalls(input)) {
      const response = await send(call, signal).catch((error) => {
        throw blame(error, (call.body ?? call.parts).decoder, answers.length);
      });
      answers.push({ ...(await response.json()), readAs: response.headers.get('Polarpac-Read-As') });
    }
    const showFrame = (index) => input.llrs && received.update(input.llrs[index], input.source?.frames[index].codeword);
    fill(element, comparison(answers, input, showFrame), input.llrs && received.element);
  }

  const takeFile = (file) => (/\.pc$/i.test(file.name) ? code.takeProfileFile(file) : frames.takeFile(file));

  return {
    element,
    sections: [code.element, decoders.element, frames.element],
    action: 'Decode',
    calls,
    run,
    enter: (ids, signal) => onDrop(document.body, takeFile, signal),
  };
}

const withQuery = (path, options) => (Object.keys(options).length ? `${path}?${new URLSearchParams(options)}` : path);

/** The service saw one "decoder"; the form has a list of them. */
function blame(error, decoder, index) {
  if (error.field === 'decoder' || error.field in decoder) error.field = `decoders[${index}].${error.field}`;
  return error;
}
