// Elements are built here and nowhere from markup, so a string always stays text.

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** An HTML element: h('p.note', { role: 'status', onclick }, 'text', child). */
export const h = (selector, ...rest) => build((tag) => document.createElement(tag), selector, rest);

/** An SVG element, written like h. */
export const svg = (selector, ...rest) => build((tag) => document.createElementNS(SVG_NAMESPACE, tag), selector, rest);

function build(create, selector, rest) {
  const [tag, ...classes] = selector.split('.');
  const element = create(tag);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value === true ? '' : value);
  }
  if (classes.length) element.classList.add(...classes);
  return fill(element, rest);
}

/** Replaces an element's children. Arrays are flattened; null, undefined and false are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return element;
}

const isPresent = (value) => value != null && value !== false;

export const button = (label, onclick, attributes = {}) => h('button', { type: 'button', onclick, ...attributes }, label);

let lastId = 0;

export const uniqueId = () => `id-${++lastId}`;

/** One of our own labels, with "E_b" set as a subscript. */
export const withSubscripts = (label, subscript = (text) => h('sub', text)) =>
  label.split(/_(\w+)/).map((part, index) => (index % 2 ? subscript(part) : part));

/** Calls back with the element's width whenever that changes. */
export function onWidth(element, callback) {
  let known = 0;
  new ResizeObserver(() => {
    const width = element.clientWidth;
    if (width === 0 || width === known) return;
    known = width;
    requestAnimationFrame(() => callback(width)); // drawing inside the observer would trigger it again
  }).observe(element);
}
