import { expect } from 'vitest';

/**
 * Expects `draws` to be spread evenly over `values` and nothing else. By Chernoff's bound, a fair count of a thousand
 * or more strays by 8 times its square root less than once in 10^12 runs.
 */
export function expectUniform(draws, values) {
  const counts = new Map();
  for (const draw of draws) counts.set(draw, (counts.get(draw) ?? 0) + 1);
  expect(new Set(counts.keys())).toEqual(new Set(values));
  const mean = draws.length / counts.size;
  expect(mean).toBeGreaterThanOrEqual(1000);
  expect([...counts].filter(([, count]) => Math.abs(count - mean) > 8 * Math.sqrt(mean))).toEqual([]);
}

export const times = (length, make) => Array.from({ length }, () => make());
