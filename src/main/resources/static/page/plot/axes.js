import { svg, withSubscripts } from '../lib/dom.js';
import { number } from '../lib/format.js';

/** The grid, ticks and axis titles around the box { left, right, top, bottom }. */
export function axes(box, x, y, xLabel, yLabel) {
  const across = (ticks) => ticks.map((tick) => `M${box.left} ${crisp(y.at(tick))}H${box.right}`).join('');
  const upright = x.ticks.map((tick) => `M${crisp(x.at(tick))} ${box.top}V${box.bottom}`).join('');
  return svg('g',
    svg('path.grid.minor', { d: across(y.minorTicks) }),
    svg('path.grid', { d: across(y.ticks) + upright }),
    svg('path.frame', { d: `M${crisp(box.left)} ${box.top}V${crisp(box.bottom)}H${box.right}` }),
    x.ticks.map((tick) => svg('text.tick.middle', { x: x.at(tick), y: box.bottom + 18 }, number(tick))),
    y.ticks.map((tick) => svg('text.tick.end', { x: box.left - 8, y: y.at(tick) + 4 }, y.log ? powerOfTen(tick) : short(tick))),
    svg('text.title.middle', { x: (box.left + box.right) / 2, y: box.bottom + 38 }, titleText(xLabel)),
    svg('text.title.middle', { transform: `translate(13 ${(box.top + box.bottom) / 2}) rotate(-90)` }, titleText(yLabel)));
}

const crisp = (pixel) => Math.round(pixel) + 0.5;

const short = (value) => (Math.abs(value) >= 1000 ? `${number(value / 1000)}k` : number(value));

const powerOfTen = (value) => ['10', svg('tspan.script', { dy: -5 }, number(Math.round(Math.log10(value))))];

/** Firefox has no baseline-shift, so each subscript steps down and the text after it steps back. */
const titleText = (label) =>
  withSubscripts(label, (text) => svg('tspan.script', { dy: 3 }, text))
    .map((part, index) => (index > 0 && index % 2 === 0 ? svg('tspan', { dy: -3 }, part) : part));
