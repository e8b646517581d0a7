export { braceExpand } from './braces.ts';
export { cycle, toggle } from './cycle.ts';
export { readList } from './list.ts';
export { compareNatural, reverse, sortNatural } from './order.ts';
export { type Random, randomElement, shuffle } from './random.ts';
export { type RangeOptions, range } from './range.ts';
export { dedup, diff, intersect, union } from './set.ts';
export { type BigintOptions, sum } from './sum.ts';
export { zip } from './zip.ts';
