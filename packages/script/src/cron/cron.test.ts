import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { cronIsValid, cronNext } from '../index.ts';

const MINUTE = 60_000;

/** Each field as it is written, and the values that it stands for. */
const any = () => true;
const among =
  (...values) =>
  (value) =>
    values.includes(value);
const FIELDS = [
  { '*': any, '*/20': among(0, 20, 40), 0: among(0), '15,30': among(15, 30), '1-59/29': among(1, 30, 59) },
  { '*': any, '*/2': (hour) => hour % 2 === 0, 0: among(0), '1-3': among(1, 2, 3), 2: among(2), 23: among(23) },
  { '*': any, '*/2': (day) => day % 2 === 1, '1-10,30': (day) => day <= 10 || day === 30 },
  { '*': any, 'MAR-oct': (month) => month >= 3 && month <= 10 },
  { '*': any, 7: among(0), 'mon-5': among(1, 2, 3, 4, 5), '*/6': among(0, 6) },
];

/** Looks at the clock once a minute, as cron does. */
function model(fields, start, end) {
  const [minute, hour, day, month, weekday] = fields.map((field, at) => FIELDS[at][field]);
  const isFixed = !fields[0].startsWith('*') && !fields[1].startsWith('*');
  const eitherDay = !fields[2].startsWith('*') && !fields[4].startsWith('*');
  const matches = (wall) => {
    const date = new Date(wall);
    const days = [day(date.getUTCDate()), weekday(date.getUTCDay())];
    const onDay = eitherDay ? days.some(Boolean) : days.every(Boolean);
    return onDay && month(date.getUTCMonth() + 1) && hour(date.getUTCHours()) && minute(date.getUTCMinutes());
  };
  const wallAt = (instant) => instant - new Date(instant).getTimezoneOffset() * MINUTE;
  const fired = [];
  for (let instant = start, seen = wallAt(start - MINUTE); instant < end; instant += MINUTE) {
    let isDue = !isFixed && matches(wallAt(instant));
    for (; seen < wallAt(instant); seen += MINUTE) isDue ||= isFixed && matches(seen + MINUTE);
    if (isDue) fired.push(instant);
  }
  return fired;
}

test.each([
  ['America/New_York', '2024-03-10T07:00Z'],
  ['America/New_York', '2024-11-03T06:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Australia/Lord_Howe', '2024-10-05T15:30Z'],
  ['America/Sao_Paulo', '2017-10-15T03:00Z'],
  ['America/St_Johns', '2006-10-29T02:31Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
])('agrees with a watch on the clock in %s around %s', (timeZone, change) => {
  vi.stubEnv('TZ', timeZone);
  const [start, end] = [-5, 30].map((hours) => Date.parse(change) + hours * 60 * MINUTE);
  const expressions = fc.tuple(...FIELDS.map((field) => fc.constantFrom(...Object.keys(field))));
  fc.assert(
    fc.property(expressions, fc.nat(8 * 3600), fc.nat(40), fc.boolean(), (fields, seconds, extra, isNamed) => {
      const [from, count] = [new Date(start + seconds * 1000), extra + 1];
      const found = cronNext(fields.join(' '), { from, count, timeZone: isNamed ? timeZone : undefined });
      const expected = model(fields, start, end).filter((instant) => instant > from);
      expect(found.map(Number).filter((instant) => instant < end)).toEqual(expected.slice(0, count));
    }),
  );
});

test('finds a time that is 40 years away', () => {
  const options = { from: new Date('2088-03-01Z'), timeZone: 'UTC' };
  expect(cronNext('0 0 29 2 */7', options)).toEqual([new Date('2128-02-29Z')]);
});

test('a job whose every time is skipped never fires', () => {
  expect(cronNext('* 2 8-14 3 */7', { from: new Date('2024-01-01Z'), timeZone: 'America/New_York' })).toEqual([]);
});

test.each([
  ['60 * * * *', 'the minute must be from 0 to 59, got "60"'],
  ['* jan * * *', 'the hour must be from 0 to 23, got "jan"'],
  ['* * 0 * *', 'the day of month must be from 1 to 31, got "0"'],
  ['* * * june *', 'the month must be from 1 to 12 or from jan to dec, got "june"'],
  ['* * * * fri-mon', 'a range of the day of week must not run backwards'],
  ['* * * * *\n', 'the day of week must be a list'],
  ['5- * * * *', 'the minute must be a list'],
  ['0~60 * * * *', 'the minute must be from 0 to 59'],
  ['@daily ls', 'it must have five fields'],
])('refuses %j', (expression, message) => {
  expect(cronIsValid(expression)).toBe(false);
  expect(() => cronNext(expression)).toThrow(message);
});

test.each([
  ['sat-sun', [6, 7]],
  ['5-0', [5, 6, 7]],
  ['MON-Sun/3', [1, 4, 7]],
  ['sun-sun', [7]],
  ['7-0', [7]],
  ['sun-tue', [1, 2, 7]],
])('the days %s', (range, days) => {
  const options = { count: 7, from: new Date('2024-01-01Z'), timeZone: 'UTC' };
  const dates = cronNext(`0 3 * * ${range}`, options).map((date) => date.getUTCDate());
  expect(dates.slice(0, days.length + 1)).toEqual([...days, days[0] + 7]);
});

test.each(['~ 3 * * *', '0~30 ~5 * * *', '0 3 * * fri~', '0~59/10 * * * *'])(
  '%s is valid, but at random',
  (expression) => {
    expect(cronIsValid(expression)).toBe(true);
    expect(() => cronNext(expression)).toThrow('only cron knows');
  },
);

test('refuses more times than it can give', () => {
  expect(() => cronNext('@hourly', { count: 100_001 })).toThrow('from 1 to 100000');
  expect(() => cronNext('@yearly', { count: 20, from: new Date('9990-01-01') })).toThrow('years 1 to 9999');
});

test('refuses a TZ that means nothing', () => {
  vi.stubEnv('TZ', 'Europe/Pariss');
  expect(() => cronNext('@daily')).toThrow('got "Europe/Pariss"');
});
