import { installed, run } from '@shellac/testing';
import { expect, test } from 'vitest';
import * as sys from '../index.ts';
import { machine } from '../machine.fixture.ts';

const KIB = 1024;

test('sizes are bytes, with the limit of a container beside those of the host', () => {
  const options = machine({
    'proc/meminfo':
      'MemTotal:8000 kB\nMemFree:  1000 kB\nMemAvailable: 6000 kB\nSwapCached: 1 kB\nSwapTotal: 400 kB\nSwapFree: 100 kB',
    'sys/fs/cgroup/memory.max': '512\n',
  });
  const mem = { total: 8000 * KIB, available: 6000 * KIB, used: 2000 * KIB, free: 1000 * KIB, percent: 25, limit: 512 };
  const swap = { total: 400 * KIB, used: 300 * KIB, free: 100 * KIB, percent: 75 };
  expect([sys.mem(options), sys.swap(options)]).toStrictEqual([mem, swap]);
  const parts = [
    sys.memTotal,
    sys.memAvailable,
    sys.memUsed,
    sys.memFree,
    sys.memPercent,
    sys.memLimit,
    sys.swapTotal,
    sys.swapUsed,
    sys.swapFree,
    sys.swapPercent,
  ];
  expect(parts.map((part) => part(options))).toEqual([...Object.values(mem), ...Object.values(swap)]);
});

test('an old kernel knows only what is free, and no swap is 0%', () => {
  const options = machine({ 'proc/meminfo': 'MemTotal: 8 kB\nMemFree: 2 kB\nSwapTotal: 0 kB\nSwapFree: 0 kB\n' });
  expect([sys.memAvailable(options), sys.swapPercent(options)]).toEqual([2 * KIB, 0]);
});

const WRAPPED = '18446744073709551000';

test.each([
  [
    [100, 40, 900],
    [60, 40, 40],
    [100, 900],
    [100, 0, 100],
  ],
  [
    [100, 900, 900],
    [0, 100, 100],
    [100, WRAPPED],
    [100, 100, 0],
  ],
  [
    [100, WRAPPED, WRAPPED],
    [100, 0, 0],
    [WRAPPED, WRAPPED],
    [0, 0, 0],
  ],
])("lxcfs's impossible %j is %j, and its swap of %j is %j", ([total, free, available], mem, [space, left], swap) => {
  const sizes = { MemTotal: total, MemFree: free, MemAvailable: available, SwapTotal: space, SwapFree: left };
  const options = machine({
    'proc/meminfo': Object.entries(sizes)
      .map(([key, kib]) => `${key}: ${kib} kB\n`)
      .join(''),
  });
  const parts = [sys.memUsed, sys.memFree, sys.memAvailable, sys.swapTotal, sys.swapUsed, sys.swapFree];
  expect(parts.map((part) => part(options) / KIB)).toEqual([...mem, ...swap]);
});

test('a figure that is missing or malformed is an error, never NaN', () => {
  const options = machine({ 'proc/meminfo': 'MemTotal: lots kB\n' });
  expect(() => sys.memTotal(options)).toThrow('/proc/meminfo: MemTotal must be a number, got "lots"');
  expect(() => sys.swap(options)).toThrow('SwapTotal must be a number, got none');
});

test.runIf(installed('free'))('this machine is as free has it', () => {
  const [mem, swap] = run(['free', '--bytes'])
    .stdout.match(/^(Mem|Swap):.*/gm)
    .map((row) => row.match(/\d+/g).map(Number));
  expect([sys.memTotal(), sys.swapTotal()]).toEqual([mem[0], swap[0]]);
  expect(Math.abs(sys.memAvailable() - mem.at(-1)) / mem[0]).toBeLessThan(0.2);
});
