import { expect, test } from 'vitest';
import { formatted, ZONES } from './date.fixture.ts';
import { transitions } from './index.ts';

const inSeconds = (offset) => Date.parse(`1970-01-01T${offset.slice(1)}Z`) / (offset[0] === '-' ? -1000 : 1000) + 0;

test.each(ZONES)('finds the changes that date shows in %s', (timeZone) => {
  const found = [2010, 2011, 2012].flatMap((year) => transitions(year, { timeZone }));
  const offsets = (seconds) => formatted(seconds, '%::z', timeZone).map(inSeconds);
  expect(offsets(found.flatMap(({ at }) => [at / 1000 - 1, at / 1000]))).toEqual(
    found.flatMap(({ offsetBeforeSeconds, offsetAfterSeconds }) => [offsetBeforeSeconds, offsetAfterSeconds]),
  );
  const weekly = offsets(Array.from({ length: 156 }, (_, week) => Date.UTC(2010, 0, 9 + 7 * week) / 1000));
  expect(found).toHaveLength(weekly.filter((offset, week) => week > 0 && offset !== weekly[week - 1]).length);
});

test('a change belongs to the year that the clocks then show', () => {
  const timeZone = 'Asia/Kathmandu';
  expect([1985, 1986].map((year) => transitions(year, { timeZone }).map(({ at }) => at.toJSON()))).toEqual([
    [],
    ['1985-12-31T18:30:00.000Z'],
  ]);
  expect(() => transitions(0)).toThrow('from 1 to 9999');
});
