import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { at, formatted } from '../date.fixture.ts';
import { greet, strftime, timestamp, transitions } from '../index.ts';

const FORMAT = '%F %T %::z %Z';
const FOLDER = '/usr/share/zoneinfo';
const SUMMER = new Date('2024-07-01T00:00Z');

// Every five days of a leap year and the next, and of one that is past the tables of any file.
const YEARS = [2024, 2025, 2101];
const SECONDS = YEARS.flatMap((year) => Array.from({ length: 73 }, (_, n) => Date.UTC(year, 0, 3 + 5 * n) / 1000));

test.each([
  ...['', ':', 'UTC0', 'JST-9', 'IST-5:30', 'GMT+3', '<+03>-3', '<-0330>3:30:15', ':JST-9', 'EST5EDT'],
  'CET-1CEST,M3.5.0,M10.5.0/3',
  'NZST-12NZDT,M9.5.0,M4.1.0/3',
  'IST-1GMT0,M10.5.0,M3.5.0/1',
  '<-02>2<-01>,M3.5.0/-1,M10.5.0/0',
  'EET-2EEST,M3.4.4/50,M10.4.4/50',
  'AAA3BBB1:30,J60/0:30,J300',
  'AAA3BBB,59,300/4:05:06',
  ...[':Europe/Paris', 'Europe/Dublin', 'Africa/Casablanca', ':/etc/localtime', `${FOLDER}/America/Nuuk`],
  ...['posix/Asia/Tehran', 'right/Europe/Paris'].filter((name) => existsSync(`${FOLDER}/${name}`)),
])('follows TZ=%s as date does, to the second of each change', (TZ) => {
  vi.stubEnv('TZ', TZ);
  const changes = YEARS.flatMap((year) => transitions(year)).map((change) => change.at.getTime() / 1000);
  const seconds = [...SECONDS, ...changes.flatMap((second) => [second - 1, second])];
  expect(seconds.map((second) => strftime(at(second), FORMAT))).toEqual(formatted(seconds, FORMAT, TZ));
});

test('summer time may have no dates, or no end', () => {
  const days = (timeZone) => transitions(2024, { timeZone }).map((change) => change.at.toJSON());
  expect(days('CET-1CEST')).toEqual(['2024-03-10T01:00:00.000Z', '2024-11-03T00:00:00.000Z']);
  expect(days('EST5EDT,0/0,J365/25')).toEqual([]);
  expect(strftime(new Date('2024-01-01T04:30Z'), '%Z', { timeZone: 'EST5EDT,0/0,J365/25' })).toBe('EDT');
});

test.each([
  ...['Europe/Pariss', 'Europe', 'IST', 'CEST', '+03:00', 'X-3', 'UTC+25', 'JST-9 ', '/etc/passwd', '/dev/zero'],
  ...['CET-1CEST,M3.5.0', 'CET-1CEST,M13.5.0,M10.5.0', 'CET-1CEST,J0,J9', 'CET-1CEST,1,366'],
])('refuses TZ=%s, which means nothing', (TZ) => {
  vi.stubEnv('TZ', TZ);
  for (const local of [timestamp, greet]) expect(local).toThrow(`got "${TZ}"`);
  expect(timestamp('%T', { date: new Date(0), timeZone: 'UTC' })).toBe('00:00:00');
});

test('a file is read again once it has changed, and is refused if it is cut short', () => {
  const file = `${scratch()}/zone`;
  vi.stubEnv('TZ', file);
  const names = ['Asia/Tokyo', 'Europe/Paris'].map((name) => {
    copyFileSync(`${FOLDER}/${name}`, file);
    return strftime(SUMMER, '%Z');
  });
  expect(names).toEqual(['JST', 'CEST']);
  const whole = readFileSync(file);
  for (const length of [10, 100, whole.length - 100, whole.length - 5]) {
    writeFileSync(file, whole.subarray(0, length));
    expect(timestamp).toThrow('TZ must be');
  }
});

test('TZDIR holds the files, and without one a name has its offset for an abbreviation', () => {
  const folder = scratch();
  copyFileSync(`${FOLDER}/Asia/Tokyo`, `${folder}/Office`);
  vi.stubEnv('TZDIR', folder);
  const shown = ['Office', 'Europe/Paris', 'posix/Asia/Kolkata', 'Etc/UTC'].map((TZ) => {
    vi.stubEnv('TZ', TZ);
    return strftime(SUMMER, '%R %Z');
  });
  expect(shown).toEqual(['09:00 JST', '02:00 +02', '05:30 +0530', '00:00 UTC']);
});
