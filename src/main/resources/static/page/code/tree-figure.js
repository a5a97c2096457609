import { fill, h, onWidth, svg } from '../lib/dom.js';
import { number } from '../lib/format.js';
import { colourClass, markerPath, swatch } from '../plot/marks.js';
import { saveButton } from '../plot/save-figure.js';
import { layOut } from './tree-layout.js';

const KINDS = {
  'rate-0': { label: 'Rate-0', style: 'neutral' },
  'rate-1': { label: 'Rate-1', style: 0 },
  rep: { label: 'REP', style: 1 },
  spc: { label: 'SPC', style: 2 },
  'type-i': { label: 'Type-I', style: 3 },
};
const LEGEND = Object.values(KINDS).map((kind) => ({ ...kind, kind: 'dots' }));

const TITLE = 'Polarization tree';
const GUTTER = 46;
const ROW = 46;
const TOP = 24;
const NARROWEST_COLUMN = 10;
const LABELLED_COLUMN = 44;
/** Up to this many leaves the nodes keep their labels, and a narrow screen scrolls. */
const FEW_LEAVES = 24;

/** The tree down to its special nodes, with the mean metric per bit in each node that has room for it. */
export function treeFigure() {
  const canvas = h('div.scroller.tree', {
    tabindex: 0, role: 'group', 'aria-label': `${TITLE}. Arrow keys move between nodes.`, onkeydown: step,
  });
  const detail = h('p.summary', { role: 'status' });
  const element = h('section.card', { id: 'tree' },
    h('header', h('h2', TITLE), saveButton(TITLE, canvas, () => LEGEND)),
    h('div.legend', LEGEND.map((kind) => h('span', swatch(kind), kind.label))),
    canvas, detail,
    h('p.hint', 'The number in a node is its mean metric per bit, which is its capacity. Point at a node for more.'));
  let layout;
  let chosen;

  function draw() {
    if (!layout) return;
    const { nodes, columns, rows } = layout;
    const column = Math.max(Math.floor(canvas.clientWidth - GUTTER - 1) / columns, columns <= FEW_LEAVES ? LABELLED_COLUMN : NARROWEST_COLUMN);
    const width = Math.floor(GUTTER + columns * column);
    const x = (node) => GUTTER + (node.column + 0.5) * column;
    const y = ({ depth }) => TOP + 12 + depth * ROW;
    const edge = (node) => `M${x(node.parent)} ${y(node.parent)}C${x(node.parent)} ${y(node) - 14} ${x(node)} ${y(node.parent) + 14} ${x(node)} ${y(node)}`;
    for (const node of nodes) {
      const shape = column >= LABELLED_COLUMN ? labelledNode(node) : plainNode(node);
      const transform = `translate(${x(node)} ${y(node)})`;
      const classes = `${node.kind} ${colourClass(KINDS[node.kind]?.style ?? 'neutral')}`;
      node.element = svg('g.node', { class: classes, transform, onpointerenter: () => choose(node) }, shape);
    }
    fill(canvas, svg('svg', { width, height: TOP + rows * ROW, 'aria-hidden': 'true' },
      svg('text.tick.end', { x: GUTTER - 8, y: 12 }, 'Size'),
      Array.from({ length: rows }, (_, depth) => [
        svg('path.grid.minor', { d: `M${GUTTER} ${y({ depth }) + 0.5}H${width}` }),
        svg('text.tick.end', { x: GUTTER - 8, y: y({ depth }) + 4 }, String(nodes[0].size >> depth)),
      ]),
      svg('path.edge', { d: nodes.slice(1).map(edge).join('') }),
      nodes.map((node) => node.element)));
    choose(chosen);
    canvas.scrollLeft = x(chosen) - canvas.clientWidth / 2;
  }

  function choose(node) {
    chosen.element.classList.remove('chosen');
    chosen = node;
    chosen.element.classList.add('chosen');
    detail.textContent = describe(node);
  }

  function step(event) {
    const level = layout.nodes.filter((node) => node.depth === chosen.depth);
    const at = level.indexOf(chosen);
    const moves = { ArrowUp: chosen.parent, ArrowDown: chosen.children[0], ArrowLeft: level[at - 1], ArrowRight: level[at + 1] };
    if (!(event.key in moves)) return;
    event.preventDefault();
    choose(moves[event.key] ?? chosen);
    chosen.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function update(tree) {
    layout = layOut(tree);
    chosen = layout.nodes[0];
    draw();
  }

  onWidth(canvas, draw);
  return { element, update };
}

const labelledNode = (node) => [
  svg('rect.paper', { x: -20, y: -10, width: 40, height: 20, rx: 10 }),
  svg('rect.pill', { x: -20, y: -10, width: 40, height: 20, rx: 10 }),
  svg('text.value.middle', { y: 4 }, node.capacity.toFixed(3)),
  KINDS[node.kind] && svg('text.kind.middle', { y: 23 }, KINDS[node.kind].label),
];

const plainNode = (node) => svg('path.marker', { d: KINDS[node.kind] ? markerPath(KINDS[node.kind].style, 0, 0, 3.6) : markerPath(0, 0, 0, 2) });

function describe({ kind, offset, size, capacity, varentropy, sampleMean, sampleVariance }) {
  const sampled = (value) => (value == null ? '' : ` (sampled ${number(value)})`);
  return `${KINDS[kind]?.label ?? 'Branch'}, bits ${offset} to ${offset + size - 1}`
    + ` · mean metric ${number(capacity)}${sampled(sampleMean)} · variance ${number(varentropy)}${sampled(sampleVariance)}`;
}
