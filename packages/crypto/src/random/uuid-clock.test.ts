import { afterEach, expect, test, vi } from 'vitest';
import { uuidV1, uuidV6, uuidV7 } from '../index.ts';
import { times } from './distribution.fixture.ts';

const at = new Date('2022-02-22T14:22:22-05:00');

afterEach(() => vi.useRealTimers());

test('the vectors of RFC 9562', () => {
  const options = { at, clockSeq: 0x33c8, node: '9F6BDECED846' };
  expect(uuidV1(options)).toBe('c232ab00-9414-11ec-b3c8-9f6bdeced846');
  expect(uuidV6(options)).toBe('1ec9414c-232a-6b00-b3c8-9f6bdeced846');
  expect(uuidV7({ at })).toMatch(/^017f22e2-79b0-7...-[89ab]...-.{12}$/);
});

test.each([uuidV6, uuidV7])('%o keeps rising while the clock stands still or steps back', (make) => {
  vi.useFakeTimers();
  const made = times(12_000, make);
  vi.setSystemTime(Date.now() - 60_000);
  made.push(...times(100, make));
  expect(made).toEqual([...new Set(made)].sort());
});

test.each([uuidV6, uuidV7])('a given time does not move the clock of %o', (make) => {
  const future = make({ at: new Date('3000-01-01') });
  expect(make() < future).toBe(true);
});

test('version 1 never repeats, and keeps one multicast node', () => {
  const made = times(5000, uuidV1);
  expect(new Set(made).size).toBe(5000);
  expect([...new Set(made.map((uuid) => uuid.slice(19)))]).toEqual([expect.stringMatching(/^.{6}[13579bdf]/)]);
});

test('the ends of the Gregorian clock', () => {
  expect(uuidV6({ at: new Date('1582-10-15') })).toMatch(/^00000000-0000-6000-/);
  expect(uuidV6({ at: new Date('5236-03-31T21:21:00.684Z') })).toMatch(/^ffffffff-fffe-64c0-/);
});

test.each([
  [uuidV1, { at: new Date('1582-10-14') }],
  [uuidV6, { at: new Date('5236-03-31T21:21:00.685Z') }],
  [uuidV1, { clockSeq: 0x4000 }],
  [uuidV1, { node: '9f:6b:de:ce:d8:46' }],
  [uuidV7, { at: new Date(-1) }],
  [uuidV7, { at: new Date(2 ** 48) }],
  [uuidV7, { at: new Date('never') }],
])('%o refuses %j', (make, options) => {
  expect(() => make(options)).toThrow(RangeError);
});
