// A scale maps values to pixels and knows its ticks: { at(value), low, high, ticks, minorTicks, log }.

export function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : undefined;
}

/** `round` widens the range to whole ticks; `binary` puts ticks at powers of two, for bit indices. */
export function linearScale([low, high], [from, to], { spacing, round, binary }) {
  if (low === high) [low, high] = [low - (Math.abs(low) || 1) / 2, high + (Math.abs(high) || 1) / 2];
  const rough = (high - low) / Math.max(2, Math.abs(to - from) / spacing);
  const step = binary ? 2 ** Math.max(0, Math.ceil(Math.log2(rough))) : roundStep(rough);
  if (round) {
    // A value that barely passes a tick does not earn another.
    low = Math.min(low, Math.floor(low / step + 0.2) * step);
    high = Math.max(high, Math.ceil(high / step - 0.05) * step);
  }
  const ticks = integers(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)).map((index) => Number((index * step).toPrecision(12)));
  return { at: (value) => from + ((value - low) / (high - low)) * (to - from), low, high, ticks, minorTicks: [] };
}

/** Covers whole decades. */
export function logScale([low, high], [from, to], { spacing }) {
  const top = Math.ceil(Math.log10(high) - 1e-9);
  const bottom = Math.min(Math.floor(Math.log10(low) + 1e-9), top - 1);
  const stride = Math.ceil(spacing / (Math.abs(to - from) / (top - bottom)));
  const decades = integers(bottom, top);
  return {
    at: (value) => from + ((Math.log10(value) - bottom) / (top - bottom)) * (to - from),
    low: 10 ** bottom,
    high: 10 ** top,
    ticks: decades.filter((power) => (top - power) % stride === 0).map((power) => 10 ** power),
    minorTicks: stride > 1 ? [] : decades.slice(0, -1).flatMap((power) => integers(2, 9).map((digit) => digit * 10 ** power)),
    log: true,
  };
}

function roundStep(rough) {
  const decade = 10 ** Math.floor(Math.log10(rough));
  return decade * [1, 2, 5, 10].find((factor) => decade * factor >= rough * (1 - 1e-9));
}

const integers = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
