import { hasFault, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { greet, timestamp } from './index.ts';

const CONVERSIONS = [...'aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYz', ':z'];
const FORMAT = `${['', '-', '_', '0'].flatMap((flag) => CONVERSIONS.map((letter) => `%${flag}${letter}`)).join('|')}|%%é`;
const ZONES = ['UTC', 'America/St_Johns', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'Europe/London', 'Africa/Monrovia'];

// The days around each new year, where the weeks are hard, and then any second.
const NEW_YEARS = Array.from({ length: 28 * 8 }, (_, n) => Date.UTC(2000 + (n >> 3), 0, (n % 8) - 3) / 1000);
const SECONDS = [...NEW_YEARS, ...fc.sample(fc.noBias(fc.integer({ min: -1e9, max: 2e9 })))];

test.each(ZONES)('agrees with date in %s, named or local', (timeZone) => {
  const input = SECONDS.map((second) => `@${second}\n`).join('');
  const expected = run(['date', '-f', '-', `+${FORMAT}#`], { input, env: { TZ: timeZone, LC_ALL: 'C' } }).stdout.split(
    '#\n',
  );
  const all = (options) => [
    ...SECONDS.map((second) => timestamp(FORMAT, { date: new Date(second * 1000), ...options })),
    '',
  ];
  expect(all({ timeZone })).toEqual(expected);
  vi.stubEnv('TZ', timeZone);
  expect(all({})).toEqual(expected);
});

test.each([
  ['UTC', 'UTC', 'UTC'],
  ['America/New_York', 'EST', 'America/New_York'],
  ['Europe/Kyiv', 'GMT+3', 'Europe/Kyiv'],
])('names the zone %s', (timeZone, short, full) => {
  const options = { date: new Date(0), timeZone };
  expect([timestamp('%Z', options), timestamp(undefined, options).split(' ')[5]]).toEqual([short, full]);
});

test.each([
  ['%Q', {}, 'got "%Q"'],
  ['100%', {}, 'got "%"'],
  ['%10d', {}, 'got "%1"'],
  ['%F', { timeZone: 'Mars/Olympus' }, 'got "Mars/Olympus"'],
  ['%F', { date: new Date('soon') }, 'got Invalid Date'],
  ['%F', { date: new Date(1.7e15) }, 'years 1 to 9999'],
])('refuses %s with %j', (format, options, message) => {
  expect(() => timestamp(format, options)).toThrow(
    expect.objectContaining({ name: 'RangeError', message: expect.stringContaining(message) }),
  );
});

test('the greeting changes at noon and at six', () => {
  const greetings = ['11:59', '12:00', '17:59', '18:00'].map((time) => greet(new Date(`2024-06-07T${time}`)));
  expect(greetings.join(' ')).toBe('Good morning! Good afternoon! Good afternoon! Good evening!');
});

const POSIX_ZONES = ['JST-9', ':Europe/Paris'];

test.each(['EST5EDT', 'UTC0', '', ...(hasFault('posixZones') ? [] : POSIX_ZONES)])(
  'follows TZ=%s as date does',
  (TZ) => {
    vi.stubEnv('TZ', TZ);
    expect(timestamp('%F %T%n', { date: new Date(1.72e12) })).toBe(
      run(['date', '-d@1720000000', '+%F %T'], { env: { TZ } }).stdout,
    );
  },
);

test.each([
  'CET-1CEST,M3.5.0,M10.5.0/3',
  'CET-1CEST',
  'IST-5:30',
  '<+03>-3',
  'Europe/Pariss',
  '/usr/share/zoneinfo/Europe/Paris',
  ...(hasFault('posixZones') ? POSIX_ZONES : []),
])('refuses TZ=%s, which Node misreads', (TZ) => {
  vi.stubEnv('TZ', TZ);
  for (const local of [timestamp, greet]) expect(local).toThrow(`got "${TZ}"`);
  expect(timestamp('%T', { date: new Date(0), timeZone: 'UTC' })).toBe('00:00:00');
});
