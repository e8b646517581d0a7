import type { IntervalOptions, Root } from '@shellac/core';
import { growthOf, readTwice } from '@shellac/core/internal';
import { read, toNumber } from '../files.ts';

/** What a block device has done since it appeared. */
export interface DiskIo {
  /** Its name under `/dev`. */
  device: string;
  /** What it has read. */
  readBytes: number;
  /** What it has written. */
  writeBytes: number;
  /** The reads that it has finished. */
  reads: number;
  /** The writes that it has finished. */
  writes: number;
  /** The time in which it had any request in hand. The kernel's count wraps after 49 days of that. */
  busyMs: number;
}

/** What a block device did in an interval. */
export interface DiskIoRates {
  /** Its name under `/dev`. */
  device: string;
  /** How fast it read. */
  readBytesPerSecond: number;
  /** How fast it wrote. */
  writeBytesPerSecond: number;
  /** How many reads it finished. */
  readsPerSecond: number;
  /** How many writes it finished. */
  writesPerSecond: number;
  /** The share of the time in which it had any request in hand. One that serves many at once can do more at 100. */
  busyPercent: number;
}

/** Options of {@link diskIo} and {@link diskIoRates}. */
export interface DiskIoOptions extends Root {
  /** Lists partitions too, whose work is also counted for their disk. */
  partitions?: boolean | undefined;
}

const FILE = 'proc/diskstats';

/** The file's unit, whatever the device's own is. */
const SECTOR_BYTES = 512;

const COUNTERS = ['reads', 'readSectors', 'writes', 'writeSectors', 'busyMs'] as const;

type Counters = Record<(typeof COUNTERS)[number], number>;

/** Where each counter is among the figures of a line. Before Linux 2.6.25 a partition had only four. */
const COLUMNS = { usual: [0, 2, 4, 6, 9], short: [0, 1, 2, 3] };

/**
 * Gives the totals of each block device. A device that is built on others, as by LVM or RAID, repeats their work.
 *
 * @shell sys_disk_io
 * @example
 * ```ts
 * diskIo().map(({ device }) => device); // e.g. ['nvme0n1', 'dm-0']
 * ```
 */
export function diskIo(options: DiskIoOptions = {}): DiskIo[] {
  return [...countersOf(options)].map(([device, { readSectors, writeSectors, reads, writes, busyMs }]) => ({
    device,
    readBytes: readSectors * SECTOR_BYTES,
    writeBytes: writeSectors * SECTOR_BYTES,
    reads,
    writes,
    busyMs,
  }));
}

/**
 * Watches the block devices, and gives the rates of each that was there at both ends of the interval.
 *
 * @shell sys_disk_io
 * @example
 * ```ts
 * (await diskIoRates({ intervalMs: 100 })).some(({ busyPercent }) => busyPercent > 90); // e.g. false
 * ```
 */
export async function diskIoRates(options: DiskIoOptions & IntervalOptions = {}): Promise<DiskIoRates[]> {
  const { first, second, seconds } = await readTwice(() => countersOf(options), options);
  return [...second].flatMap(([device, now]) => {
    const earlier = first.get(device);
    if (!earlier) return [];
    const { readSectors, writeSectors, reads, writes, busyMs } = growthOf(COUNTERS, earlier, now);
    return {
      device,
      readBytesPerSecond: (readSectors * SECTOR_BYTES) / seconds,
      writeBytesPerSecond: (writeSectors * SECTOR_BYTES) / seconds,
      readsPerSecond: reads / seconds,
      writesPerSecond: writes / seconds,
      busyPercent: Math.min(100, busyMs / 10 / seconds),
    };
  });
}

function countersOf({ partitions, ...options }: DiskIoOptions): Map<string, Counters> {
  const devices = parseDiskstats(read(FILE, options));
  // A partition has the name of its disk and a number, with a `p` between them if that name ends in a digit.
  const isPartition = (name: string) =>
    [/^(.*\d)p\d+$/, /^(.*\D)\d+$/].some((form) => devices.has(form.exec(name)?.[1] ?? ''));
  return new Map([...devices].filter(([name]) => partitions || !isPartition(name)));
}

function parseDiskstats(text: string): Map<string, Counters> {
  const lines = (text.match(/\S.*/g) ?? []).map((line) => {
    const [, , device = '', ...figures] = line.trim().split(/\s+/);
    const columns = figures.length === 4 ? COLUMNS.short : COLUMNS.usual;
    const count = (name: string, column: number | undefined) =>
      column === undefined ? 0 : toNumber(figures[column], `${name} of ${device}`, FILE);
    return [
      device,
      Object.fromEntries(COUNTERS.map((name, at) => [name, count(name, columns[at])])) as Counters,
    ] as const;
  });
  return new Map(lines);
}
