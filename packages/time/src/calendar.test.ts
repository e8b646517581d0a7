import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, gnuDate, ZONES } from './date.fixture.ts';
import { add, daysInMonth, isLeapYear, startOf, strftime } from './index.ts';

const seconds = fc.noBias(fc.integer({ min: 0, max: 2e9 }));

test.each(ZONES.filter((zone) => zone !== 'Pacific/Apia'))('moves noon as date does in %s', (timeZone) => {
  const count = fc.integer({ min: -40, max: 40 });
  const sample = fc.sample(fc.tuple(seconds, count, count), 50).map(([second, months, days]) => {
    return { day: strftime(at(second), '%Y-%m-15', { timeZone }), months, days };
  });
  // It moves a date without regard to zones, and is then asked when that day has its noon.
  const ends = gnuDate(
    sample.map(({ day, months, days }) => `${day} ${months} months ${days} days`),
    '%F',
    'UTC',
  );
  const noons = (days) =>
    gnuDate(
      days.map((day) => `${day} 12:00`),
      '%s',
      timeZone,
    ).map((second) => at(Number(second)));
  const starts = noons(sample.map(({ day }) => day));
  expect(sample.map(({ months, days }, n) => add(starts[n], { months, days }, { timeZone }))).toEqual(noons(ends));
});

test.each([
  ['2024-01-31T12:00-05:00', { months: 1, days: 1 }, '2024-03-01T12:00-05:00'],
  ['2024-02-29T12:00-05:00', { years: 1, months: 1 }, '2025-03-29T12:00-04:00'],
  ['2024-03-09T02:30-05:00', { days: 1 }, '2024-03-10T03:30-04:00'],
  ['2024-11-10T01:30-05:00', { weeks: -1, minutes: 60 }, '2024-11-03T01:30-05:00'],
  ['2024-11-03T01:30:00.250-05:00', { years: 1, months: -12, days: undefined }, '2024-11-03T01:30:00.250-05:00'],
  ['2024-01-01T00:00Z', { minutes: 1e14, seconds: 1 - 6e15 }, '2024-01-01T00:00:01Z'],
])('in New York, %s and %j is %s', (from, amount, to) => {
  expect(add(new Date(from), amount, { timeZone: 'America/New_York' })).toEqual(new Date(to));
});

test.each([
  [{ days: 1.5 }, 'days must be a safe integer, got 1.5'],
  [{ day: 1 }, 'got day'],
  [{ years: 9000 }, 'years 1 to 9999'],
  [{ months: -1e15 }, 'years 1 to 9999'],
  [{ seconds: 1e15 }, 'years 1 to 9999'],
])('refuses to add %j', (amount, message) => {
  expect(() => add(new Date(0), amount, { timeZone: 'Asia/Tokyo' })).toThrow(message);
});

test('a period starts where the clocks first show it', () => {
  const periods = fc.constantFrom(['day', '%F'], ['week', '%G %V'], ['month', '%Y %m'], ['year', '%Y']);
  fc.assert(
    fc.property(seconds, periods, fc.constantFrom(...ZONES), (second, [unit, format], timeZone) => {
      const start = startOf(at(second), unit, { timeZone }).getTime();
      const [before, first, given] = [start - 1, start, second * 1000].map((instant) =>
        strftime(new Date(instant), format, { timeZone }),
      );
      expect([before < given, first]).toEqual([true, given]);
    }),
  );
});

test.each([
  ['America/Havana', '2024-11-03T00:00-04:00'],
  ['America/Toronto', '1919-03-31T00:30-04:00'],
])('where %s repeats or skips midnight, the day starts at %s', (timeZone, start) => {
  expect(startOf(add(new Date(start), { hours: 9 }), 'day', { timeZone })).toEqual(new Date(start));
});

test('months are as long as Date has them', () => {
  const months = [1900, 2000, 2023, 2024].flatMap((year) => Array.from({ length: 12 }, (_, n) => [year, n + 1]));
  expect(months.map(([year, month]) => daysInMonth(year, month))).toEqual(
    months.map(([year, month]) => new Date(Date.UTC(year, month, 0)).getUTCDate()),
  );
  for (const call of [() => daysInMonth(2024, 0), () => isLeapYear(0.5), () => startOf(new Date(), 'hour')]) {
    expect(call).toThrow(RangeError);
  }
});
