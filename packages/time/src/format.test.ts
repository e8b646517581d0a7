import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { at, formatted, gnuDate, ZONES } from './date.fixture.ts';
import { strftime } from './index.ts';

const LETTERS = [...'aAbBcCdDeFgGhHIjklmMnNpPqrRsStTuUVwWxXyYzZ', ':z', '::z', ':::z'];
const each = (prefixes) => prefixes.flatMap((prefix) => LETTERS.map((letter) => `%${prefix}${letter}`));

// The days around each new year, where the weeks are hard, and then any second.
const NEW_YEARS = Array.from({ length: 28 * 8 }, (_, n) => Date.UTC(2000 + (n >> 3), 0, (n % 8) - 3) / 1000);
const SECONDS = [...NEW_YEARS, ...fc.sample(fc.noBias(fc.integer({ min: -1e9, max: 4e9 })))];

test.each(ZONES)('agrees with date in %s, named or local', (timeZone) => {
  const format = `${each(['']).join('|')}|%%é`;
  const expected = formatted(SECONDS, format, timeZone);
  expect(SECONDS.map((second) => strftime(at(second), format, { timeZone }))).toEqual(expected);
  vi.stubEnv('TZ', timeZone);
  expect(SECONDS.map((second) => strftime(at(second), format))).toEqual(expected);
});

test.each(['Africa/Monrovia', 'Asia/Kolkata'])('follows flags and widths as date does, in %s', (timeZone) => {
  const flags = ['', '-', '_', '0', '+', '^', '#', '^#', '_0', '_^'];
  const modified = '%Ey %Ez %E:z %Es %ET %Od %Ok %Oj %Op %Oz'.split(' ');
  const conversions = [...each(flags.flatMap((flag) => ['', 1, 3, 12].map((width) => flag + width))), ...modified];
  // `date` itself rewrites this one, by the resolution of the machine's clock.
  const compared = conversions.filter((conversion) => conversion !== '%-N');
  const times = ['0987-06-05T04:03:02Z', '1969-12-31T23:59:58.500Z', '2024-11-03T15:04:05.020Z'];
  const labelled = compared.map((conversion) => `%${conversion}=${conversion}`).join('|');
  const ours = times.map((time) => strftime(new Date(time), labelled, { timeZone }));
  expect(ours.join('|').split('|')).toEqual(gnuDate(times, labelled, timeZone).join('|').split('|'));
});

test('%o is the ending of the day', () => {
  const days = [1, 2, 3, 4, 10, 11, 12, 13, 20, 21, 22, 23, 30, 31];
  expect(days.map((day) => strftime(new Date(2024, 0, day), '%-d%o')).join(' ')).toBe(
    '1st 2nd 3rd 4th 10th 11th 12th 13th 20th 21st 22nd 23rd 30th 31st',
  );
});

test.each([
  ['%Q', {}, 'got "%Q"'],
  ['100%', {}, 'got "%"'],
  ['%Ed', {}, 'got "%E"'],
  ['%F', { timeZone: 'Mars/Olympus' }, 'got "Mars/Olympus"'],
  ['%F', { timeZone: 'UTC+3' }, 'got "UTC+3"'],
  ['%F', { timeZone: '/etc/localtime' }, 'got "/etc/localtime"'],
  ['%F', { date: new Date('soon') }, 'got Invalid Date'],
  ['%F', { date: new Date(1.7e15) }, 'years 1 to 9999'],
])('refuses %s with %j', (format, { date = new Date(), timeZone }, message) => {
  expect(() => strftime(date, format, { timeZone })).toThrow(
    expect.objectContaining({ name: 'RangeError', message: expect.stringContaining(message) }),
  );
});
