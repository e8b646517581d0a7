import { afterEach, expect, test, vi } from 'vitest';
import { bold, colorEnabled, fg, randomColor, style, windowTitle } from '../index.ts';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{}, true, true],
  [{}, false, false],
  [{ TERM: 'dumb' }, true, false],
  [{ TERM: undefined }, true, false],
  [{ NO_COLOR: '' }, true, false],
  [{ NO_COLOR: '1', FORCE_COLOR: '1', TERM: 'dumb' }, false, true],
  [{ FORCE_COLOR: 'false' }, true, false],
  [{ FORCE_COLOR: '' }, false, false],
])('with %j, on a terminal: %s, colour is on: %s', (env, isTTY, expected) => {
  const all = { TERM: 'xterm', NO_COLOR: undefined, FORCE_COLOR: undefined, ...env };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  expect(colorEnabled({ isTTY })).toBe(expected);
});

test('the option overrides the variables', () => {
  vi.stubEnv('FORCE_COLOR', '1');
  expect([bold('x'), bold('x', { color: false })]).toEqual(['\x1b[1mx\x1b[0m', 'x']);
});

test('an empty style or text is left alone, and colour 0 is a colour', () => {
  const color = true;
  expect([style('x', { bold: false, color }), bold('', { color })]).toEqual(['x', '']);
  expect(fg('a\x1b[mb\n', 0, { color })).toBe('\x1b[38;5;0ma\x1b[m\x1b[38;5;0mb\n\x1b[0m');
});

test.each(['Red', 'bright-', '#12', '#12345g', '1', 256, -1, 0.5, { r: 0, g: 0, b: 256 }, { r: 0 }])(
  '%j is refused, even with colour off',
  (color) => {
    expect(() => fg('x', color, { color: false })).toThrow(RangeError);
  },
);

test('a random colour is any of the 215 readable ones', () => {
  const seen = new Set(Array.from({ length: 20_000 }, randomColor));
  expect(seen.size).toBe(215);
  expect([0, 1, 7, 9, 11, 15, 18, 154, 161, 190, 197, 226, 235, 250, 255].filter((each) => seen.has(each))).toEqual([]);
});

test('no byte of a title can end its sequence', () => {
  expect(windowTitle('a\x9c\udc9c💜')).toBe('\x1b]0;a💜\x07');
});
