import { expect, test, vi } from 'vitest';
import { greet, timestamp } from './index.ts';

test.each([
  ['', 'UTC'],
  ['America/New_York', 'America/New_York'],
  [':Europe/Kyiv', 'Europe/Kyiv'],
  ['posix/Europe/Paris', 'Europe/Paris'],
  ['/usr/share/zoneinfo/Asia/Tokyo', 'Asia/Tokyo'],
  ['CET-1CEST,M3.5.0,M10.5.0/3', 'CET'],
])('under TZ=%s the default format names %s', (TZ, name) => {
  vi.stubEnv('TZ', TZ);
  expect(timestamp(undefined, { date: new Date(0) }).split(' ')[5]).toBe(name);
});

test('refuses an unknown conversion', () => {
  expect(() => timestamp('%Q')).toThrow('got "%Q"');
});

test('the greeting changes at noon and at six', () => {
  vi.stubEnv('TZ', 'IST-5:30');
  const greetings = ['11:59', '12:00', '17:59', '18:00'].map((time) => greet(new Date(`2024-06-07T${time}+05:30`)));
  expect(greetings.join(' ')).toBe('Good morning! Good afternoon! Good afternoon! Good evening!');
});
