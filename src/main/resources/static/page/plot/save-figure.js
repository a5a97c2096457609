import { button, svg } from '../lib/dom.js';
import { download } from '../lib/export.js';
import { swatch } from './marks.js';

const PAINT = ['fill', 'fill-opacity', 'stroke', 'stroke-width', 'stroke-opacity', 'stroke-linecap', 'stroke-linejoin'];
const TYPE = ['font-family', 'font-size', 'font-weight', 'text-anchor'];
const MARGIN = 16;
const LEGEND_LINE = 20;

/** A button that saves the drawing in `canvas`, with a legend of `series()` below it, as an SVG file for slides. */
export function saveButton(title, canvas, series) {
  const name = `${title.toLowerCase().replace(/\W+/g, '-')}.svg`;
  const save = () => download(new Blob([standalone(title, canvas, series())], { type: 'image/svg+xml' }), name);
  return button('Save', save, { class: 'small quiet save', 'aria-label': `Save “${title}” as SVG` });
}

function standalone(title, canvas, series) {
  const drawing = canvas.querySelector('svg').cloneNode(true);
  const [inner, top] = ['width', 'height'].map((name) => Number(drawing.getAttribute(name)));
  const [width, height] = [inner + 2 * MARGIN, top + series.length * LEGEND_LINE + 2 * MARGIN];
  const entry = (each, index) => svg('g', { transform: `translate(56 ${top + 8 + index * LEGEND_LINE})` },
    swatch(each), svg('text.title', { x: 32, y: 10 }, each.label));
  const figure = svg('svg', { width, height, viewBox: `0 0 ${width} ${height}` },
    svg('title', title),
    svg('rect.paper', { width, height }),
    svg('g', { transform: `translate(${MARGIN} ${MARGIN})` }, drawing, series.map(entry)));

  // The file has no style sheet, so each element takes along what the page's gave it.
  canvas.append(figure);
  for (const element of figure.querySelectorAll('path, rect, text, tspan')) {
    const style = getComputedStyle(element);
    for (const property of element.matches('text, tspan') ? ['fill', ...TYPE] : PAINT) {
      element.setAttribute(property, style.getPropertyValue(property));
    }
  }
  figure.remove();
  return new XMLSerializer().serializeToString(figure);
}
