import { writeFileSync } from 'node:fs';
import { psutil, run, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { cpuTimes, cpuUsage, diskIo, diskIoRates, inodes, pressure } from './index.ts';
import { inFolder, machine } from './machine.fixture.ts';

/** Measures while the files change from one content to the other. */
function across(measure, before, after) {
  const options = machine(before);
  const result = measure({ ...options, intervalMs: 20 });
  for (const [file, text] of Object.entries(after)) writeFileSync(`${options.root}/${file}`, text);
  return result;
}

/** Each figure lies between two readings of psutil's, since these only rise. */
function expectBetween(expression, read) {
  const [before, ours, after] = [psutil(expression), read(), psutil(expression)];
  expect(ours.length).toBe(before.length);
  expect(ours.filter((figure, at) => figure < before[at] || figure > after[at])).toEqual([]);
}

describe('the processors', () => {
  const stat = (...lines) => ({ 'proc/stat': `${lines.join('\n')}\nintr 5\n` });

  test('an old kernel has fewer columns', () => {
    const parts = { user: 1, nice: 2, system: 3, idle: 4.5, iowait: 0, irq: 0, softirq: 0, steal: 0 };
    const options = machine(stat('cpu  100 200 300 450', 'cpu3 100 200 300 450'));
    expect(cpuTimes(options)).toEqual({ ...parts, processors: [{ id: 3, ...parts }] });
    expect(() => cpuTimes(machine(stat('cpu  1 2 x 4')))).toThrow('Cannot read /proc/stat: system must be a number');
  });

  test('a guest is not counted twice, iowait may fall, and processors may come and go', async () => {
    const usage = await across(
      cpuUsage,
      stat('cpu  9 9 9 9', 'cpu0 10 0 10 10 50 0 0 0 5 0', 'cpu1 0 0 0 0 0 0 0 0 0 0', 'cpu2 1 1 1 1'),
      stat('cpu  1 1 1 1', 'cpu0 70 0 30 20 45 0 0 10 55 0', 'cpu1 0 0 0 80 20 0 0 0 0 0', 'cpu4 900 0 0 0'),
    );
    expect(usage).toMatchObject({ user: 30, system: 10, idle: 45, iowait: 10, steal: 5, busy: 45 });
    expect(usage.processors).toMatchObject([
      { id: 0, user: 60, iowait: 0, busy: 90 },
      { id: 1, iowait: 20, busy: 0 },
    ]);
  });

  test.each([
    ['0::/a/b', 'sys/fs/cgroup', { 'cgroup.procs': '', 'a/cpu.max': '50000 100000' }, 'throttled_usec', 1e6],
    [
      '1:cpu:/a/b',
      'sys/fs/cgroup/cpu',
      { release_agent: '', 'a/cpu.cfs_quota_us': 5, 'a/cpu.cfs_period_us': 10 },
      'throttled_time',
      1e9,
    ],
  ])('the throttling is that of the group with the quota: %s', async (own, top, files, name, unit) => {
    const counts = (n) => ({ [`${top}/a/cpu.stat`]: `nr_periods ${10 * n}\nnr_throttled ${n}\n${name} ${n * unit}\n` });
    const tree = { ...stat('cpu  1 1 1 1'), 'proc/self/cgroup': `${own}\n`, ...inFolder(top, files), ...counts(1) };
    expect(cpuTimes(machine(tree)).throttling).toEqual({ periods: 10, throttledPeriods: 1, throttledSeconds: 1 });
    expect((await across(cpuUsage, tree, counts(4))).throttling).toEqual({
      periods: 30,
      throttledPeriods: 3,
      throttledSeconds: 3,
    });
  });

  test('a process that spins shows, and the shares make a whole', async () => {
    await start(['sh', '-c', 'echo ready; while :; do :; done']).waitFor('ready');
    const { processors, throttling, busy, ...parts } = await cpuUsage({ intervalMs: 300 });
    expect([busy > 0, Object.values(parts).reduce((sum, part) => sum + part)]).toEqual([true, expect.closeTo(100)]);
  });

  test('the interval must be some time, and can be cut short', async () => {
    for (const intervalMs of [0, -1, Number.NaN, Infinity, '5'])
      await expect(cpuUsage({ intervalMs })).rejects.toThrow(RangeError);
    await expect(cpuUsage({ intervalMs: 1e9, signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  test.runIf(psutil.isThere())("the times are psutil's", () => {
    const parts = ['user', 'nice', 'system', 'irq', 'softirq'];
    const expression = `[getattr(t, p) for t in [psutil.cpu_times(), *psutil.cpu_times(True)] for p in ${JSON.stringify(parts)}]`;
    expectBetween(expression, () =>
      [cpuTimes(), ...cpuTimes().processors].flatMap((each) => parts.map((part) => each[part])),
    );
  });
});

describe('the disks', () => {
  const line = (name, reads = 1, sectors = 2, busyMs = 9) =>
    `   8  0 ${name} ${reads} 0 ${sectors} 0 3 0 4 0 0 ${busyMs} 0`;
  const diskstats = (...lines) => ({ 'proc/diskstats': `${lines.join('\n')}\n` });

  test('a partition is not counted beside its disk', () => {
    const disks = [
      'sda',
      'sdaa',
      'nvme0n1',
      'nvme0n10',
      'loop1',
      'loop10',
      'md1',
      'md12',
      'dm-1',
      'mmcblk0',
      'mmcblk0boot1',
      'xvdb1',
    ];
    const partitions = ['sda1', 'sda12', 'nvme0n1p1', 'loop1p1', 'mmcblk0p2'];
    const options = machine(diskstats(...[...disks, ...partitions].map((name) => line(name))));
    expect(diskIo(options).map(({ device }) => device)).toEqual(disks);
    expect(diskIo({ ...options, partitions: true })).toHaveLength(disks.length + partitions.length);
  });

  test('a line may have 4, 11, 15 or 17 figures, and a sector is 512 bytes', () => {
    const options = machine(
      diskstats(line('a'), `${line('b')} 7 7 7 7`, `${line('c')} 7 7 7 7 7 7`, '3 1 hda1 1 2 3 4'),
    );
    const figures = { reads: 1, readBytes: 1024, writes: 3, writeBytes: 2048 };
    expect(diskIo(options)).toEqual([
      ...[...'abc'].map((device) => ({ device, ...figures, busyMs: 9 })),
      { device: 'hda1', ...figures, busyMs: 0 },
    ]);
    expect(() => diskIo(machine(diskstats('8 0 sda 1 2')))).toThrow('Cannot read /proc/diskstats');
  });

  test.each([
    ['grows', [1000, 1000], [1010, 1080], 80],
    ['wraps at 32 bits', [1000, 2 ** 32 - 30], [1010, 50], 80],
    ['starts again, from where it could have wrapped', [1000, 2 ** 32 - 30], [10, 50], 50],
    ['runs a little backwards', [1000, 1000], [1010, 999], 0],
  ])('the rate of a counter that %s', async (_, before, after, sectors) => {
    const rates = await across(
      diskIoRates,
      diskstats(line('sda', ...before), line('gone')),
      diskstats(line('new'), line('sda', ...after, 1e6)),
    );
    expect(rates).toMatchObject([{ device: 'sda', busyPercent: 100 }]);
    // The reads grow by 10 in each, which gives the length of the interval.
    expect((10 * rates[0].readBytesPerSecond) / rates[0].readsPerSecond).toBeCloseTo(sectors * 512);
  });

  test.runIf(psutil.isThere())("the totals are psutil's", () => {
    const fields = '[d.read_bytes, d.write_bytes, d.read_count, d.write_count, d.busy_time]';
    expectBetween(`[n for d in psutil.disk_io_counters(True).values() for n in ${fields}]`, () =>
      diskIo({ partitions: true }).flatMap((each) => [
        each.readBytes,
        each.writeBytes,
        each.reads,
        each.writes,
        each.busyMs,
      ]),
    );
  });

  test('the inodes are those of df, and /proc has none', () => {
    const total = Number(run(['df', '--output=itotal', '/dev']).stdout.match(/\d+/));
    expect([inodes('/dev').total, inodes('/proc')]).toEqual([total, undefined]);
  });
});

describe('pressure', () => {
  const stall = (kind) => `${kind} avg10=1.50 avg60=20.25 avg300=0.00 total=2500000`;
  const figures = { avg10: 1.5, avg60: 20.25, avg300: 0, totalSeconds: 2.5 };
  const both = `${stall('some')}\n${stall('full')}`;

  test('an older kernel has no `full` for the CPU, and one older still has no answer', () => {
    expect(pressure(machine(inFolder('proc/pressure', { cpu: stall('some'), memory: both, io: both })))).toEqual({
      cpu: { some: figures },
      memory: { some: figures, full: figures },
      io: { some: figures, full: figures },
    });
    expect(pressure(machine({}))).toBeUndefined();
  });

  test('a file that is garbled is an error', () => {
    expect(() => pressure(machine(inFolder('proc/pressure', { cpu: 'some', memory: both, io: both })))).toThrow(
      '/proc/pressure/cpu',
    );
  });
});
