import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { at, formatted, ZONES } from './date.fixture.ts';
import { fromLdapTime, parse, strftime } from './index.ts';

const WITH_OFFSET = [
  '%FT%T%:z',
  '%F %T,000 %z',
  '%Y%m%dT%H%M%S%z',
  '%Y/%m/%d %T %:::z',
  '[%d/%b/%Y:%T %z]',
  '%a, %-d %b %Y %T %z',
  '%^a %^b %e %T %z %Y',
  '%A %B %-d %T %Y %z',
  '%b %d %Y %T %z',
  '%a %F %T %z',
  '@%s',
];

// From 1973, when the last offset with seconds in it had gone.
const seconds = fc.noBias(fc.integer({ min: 1e8, max: 2.5e11 }));

test.each(ZONES)('reads what date writes in %s', (TZ) => {
  const sample = fc.sample(seconds, 40);
  const read = formatted(sample, WITH_OFFSET.join('|'), TZ).map((line) => line.split('|').map((text) => parse(text)));
  expect(read).toEqual(sample.map((second) => WITH_OFFSET.map(() => at(second))));
});

test('a clock time reads back as the first instant that shows it', () => {
  const formats = fc.constantFrom('%FT%T.%3N', '%b %e %T.%N %Y', ' [ %d %B\t%Y  %T,%6N ]\r');
  const milliseconds = fc.noBias(fc.integer({ min: -3e12, max: 5e12 }));
  fc.assert(
    fc.property(milliseconds, formats, fc.constantFrom(...ZONES), (instant, format, timeZone) => {
      const text = strftime(new Date(instant), format, { timeZone });
      const date = parse(text, { timeZone });
      expect(strftime(date, format, { timeZone })).toBe(text);
      expect(date.getTime()).toBeLessThanOrEqual(instant);
    }),
  );
});

test('a damaged timestamp is read or refused, and nothing else', () => {
  const damage = fc.tuple(
    fc.nat(30),
    fc.nat(3),
    fc.string({ unit: fc.constantFrom(...'0139:-+/ TZ.['), maxLength: 2 }),
  );
  fc.assert(
    fc.property(seconds, fc.constantFrom(...WITH_OFFSET), damage, (second, format, [start, length, put]) => {
      const text = strftime(at(second), format, { timeZone: 'UTC' });
      let outcome: string;
      try {
        outcome = parse(text.slice(0, start) + put + text.slice(start + length)).toISOString();
      } catch (error) {
        outcome = String(error);
      }
      expect(outcome).toMatch(/^(\d{4}-|(Range|Syntax)Error: Cannot read a time: )/);
    }),
  );
});

test.each([
  ['2024-03-10 02:30', '2024-03-10T03:30-04:00'],
  ['2024-11-03 01:30', '2024-11-03T01:30-04:00'],
  ['2024-11-03 01:59:60', '2024-11-03T01:00-05:00'],
  ['2024-07-01', '2024-07-01T00:00-04:00'],
  ['2024-07-01z', '2024-07-01T00:00Z'],
  ['0024-02-29 UT', '0024-02-29T00:00Z'],
  ['2016-12-31T23:59:60.9999Z', '2017-01-01T00:00:00.999Z'],
  ['Mar  5 14:07:09 2024 GMT', '2024-03-05T14:07:09Z'],
  ['@-0.0001', '1969-12-31T23:59:59.999Z'],
  ['@-1.5', '1969-12-31T23:59:58.500Z'],
  ['Jan  1 12:00:00', '2104-01-01T12:00-05:00'],
  ['Jan  1 12:00:01', '2103-01-01T12:00:01-05:00'],
  ['Feb 29 12:00:00 UTC', '2096-02-29T12:00Z'],
])('reads %s in New York', (text, expected) => {
  const now = new Date('2103-12-31T12:00-05:00');
  expect(parse(text, { timeZone: 'America/New_York', now })).toEqual(new Date(expected));
});

test.each([
  ['03/05/2024', SyntaxError, 'day and month'],
  ['20240305', SyntaxError, 'bare number'],
  ['Tue Mar  5 14:07:09 CST 2024', SyntaxError, 'CST must be'],
  ['2024-03-05-14', SyntaxError, 'known form'],
  ['2024-03-05-14:07', SyntaxError, 'known form'],
  ['2024-03/05', SyntaxError, 'known form'],
  ['[2024-03-05', SyntaxError, 'known form'],
  ['', SyntaxError, 'known form'],
  ['2023-02-29', RangeError, 'day must be from 1 to 28'],
  ['Feb 30 00:00:00', RangeError, 'day must be from 1 to 29'],
  ['2024-13-01', RangeError, 'month'],
  ['2024-03-05 24:00', RangeError, 'hour'],
  ['2024-03-05 00:00:61', RangeError, 'second'],
  ['2024-03-05 00:00 +0160', RangeError, 'offset'],
  ['0000-12-31', RangeError, 'year'],
  ['@1709647629000', RangeError, 'year'],
])('refuses %j', (text, kind, cause) => {
  expect(() => parse(text)).toThrow(kind);
  for (const part of [cause, `got "${text}"`]) expect(() => parse(text)).toThrow(part);
});

test('only a clock time needs the local zone', () => {
  vi.stubEnv('TZ', 'Mars/Olympus');
  expect([parse('@0'), parse('1970-01-01Z')]).toEqual([at(0), at(0)]);
  expect(() => parse('1970-01-01')).toThrow('Mars/Olympus');
});

test('an LDAP time is rounded down to milliseconds', () => {
  expect([9999n, '116444736000019999', 2n ** 63n - 1n].map((ticks) => fromLdapTime(ticks).toJSON())).toEqual([
    '1601-01-01T00:00:00.000Z',
    '1970-01-01T00:00:00.001Z',
    '+030828-09-14T02:48:05.477Z',
  ]);
  for (const ticks of [-1n, '', '0x10', 10n ** 21n]) expect(() => fromLdapTime(ticks)).toThrow(RangeError);
});
