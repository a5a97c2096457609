import { fill, h, svg, withSubscripts } from '../lib/dom.js';
import { number } from '../lib/format.js';
import { swatch } from './marks.js';

/** The values at one place on the x axis, chosen by pointer or by the arrow keys. */
export function readout(canvas) {
  const element = h('div.readout', { role: 'status' });
  const cursor = svg('path.cursor');
  let drawing;
  let places = [];
  let chosen;

  /** Takes a fresh drawing: { series, box, x, xLabel }. */
  function attach(next) {
    drawing = next;
    const measured = drawing.series.filter((series) => series.kind !== 'reference');
    places = [...new Set(measured.flatMap((series) => series.points.map((point) => point.x)))].sort((a, b) => a - b);
    choose(places.includes(chosen) ? chosen : undefined);
  }

  function choose(place) {
    chosen = place;
    element.hidden = place === undefined;
    cursor.setAttribute('d', element.hidden ? '' : `M${drawing.x.at(place)} ${drawing.box.top}V${drawing.box.bottom}`);
    if (element.hidden) return;
    const rows = drawing.series.flatMap((series) => series.points.filter((point) => point.x === place).slice(0, 1)
      .map((point) => h('div', swatch(series), h('span', series.label), h('b', point.text ?? number(point.y)))));
    fill(element, h('p', withSubscripts(drawing.xLabel), `: ${number(place)}`), rows);
    const pixel = drawing.x.at(place);
    const beside = pixel > canvas.clientWidth / 2 ? pixel - element.offsetWidth - 12 : pixel + 12;
    element.style.left = `${Math.max(0, Math.min(beside, canvas.clientWidth - element.offsetWidth))}px`;
  }

  function point(event) {
    const pixel = event.clientX - canvas.getBoundingClientRect().left;
    const distance = (place) => Math.abs(drawing.x.at(place) - pixel);
    choose(places.reduce((best, place) => (distance(place) < distance(best) ? place : best), places[0]));
  }

  function step(event) {
    const [at, last] = [places.indexOf(chosen), places.length - 1];
    const next = { ArrowRight: Math.min(at + 1, last), ArrowLeft: Math.max(at - 1, 0), Home: 0, End: last, Escape: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    choose(places[next]);
  }

  canvas.addEventListener('pointermove', point);
  canvas.addEventListener('pointerdown', point);
  canvas.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && choose(undefined));
  canvas.addEventListener('blur', () => choose(undefined));
  canvas.addEventListener('keydown', step);
  element.hidden = true;
  return { element, cursor, attach };
}
