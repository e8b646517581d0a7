import type { IntervalOptions, Root } from '@shellac/core';
import { growthOf, readTwice } from '@shellac/core/internal';
import { read } from './files.ts';

/** What an interface has carried since it appeared. */
export interface InterfaceIo {
  /** Its name. */
  interface: string;
  /** What has come in. */
  receivedBytes: number;
  /** What has gone out. */
  sentBytes: number;
  /** The packets that have come in. */
  receivedPackets: number;
  /** The packets that have gone out. */
  sentPackets: number;
  /** The packets that were faulty, in either direction. */
  errors: number;
  /** The packets that were thrown away, in either direction. */
  dropped: number;
}

/** What an interface carried in an interval. */
export interface InterfaceIoRates {
  /** Its name. */
  interface: string;
  /** How fast it received. */
  receivedBytesPerSecond: number;
  /** How fast it sent. */
  sentBytesPerSecond: number;
  /** How many packets it received. */
  receivedPacketsPerSecond: number;
  /** How many packets it sent. */
  sentPacketsPerSecond: number;
  /** How many were faulty. */
  errorsPerSecond: number;
  /** How many were thrown away. */
  droppedPerSecond: number;
}

const FILE = 'proc/net/dev';

/** Where each counter is among the sixteen figures of a line. */
const COLUMNS = {
  receivedBytes: 0,
  receivedPackets: 1,
  receiveErrors: 2,
  receiveDrops: 3,
  sentBytes: 8,
  sentPackets: 9,
  sendErrors: 10,
  sendDrops: 11,
};

type Counters = Record<keyof typeof COLUMNS, number>;

/**
 * Gives the totals of each network interface.
 *
 * @shell net_io
 * @example
 * ```ts
 * io().find((each) => each.interface === 'eth0')?.receivedBytes; // e.g. 3646339480
 * ```
 */
export function io(options: Root = {}): InterfaceIo[] {
  return [...parseDev(read(FILE, options))].map(([name, counters]) => totalsOf(name, counters));
}

/**
 * Watches the network interfaces, and gives the rates of each that was there at both ends of the interval.
 *
 * @shell net_io
 * @example
 * ```ts
 * (await ioRates({ intervalMs: 100 })).map(({ sentBytesPerSecond }) => sentBytesPerSecond); // e.g. [0, 125000]
 * ```
 */
export async function ioRates(options: Root & IntervalOptions = {}): Promise<InterfaceIoRates[]> {
  const { first, second, seconds } = await readTwice(() => parseDev(read(FILE, options)), options);
  return [...second].flatMap(([name, now]) => {
    const earlier = first.get(name);
    if (!earlier) return [];
    const grown = totalsOf(name, growthOf(Object.keys(COLUMNS) as (keyof Counters)[], earlier, now));
    return {
      interface: name,
      receivedBytesPerSecond: grown.receivedBytes / seconds,
      sentBytesPerSecond: grown.sentBytes / seconds,
      receivedPacketsPerSecond: grown.receivedPackets / seconds,
      sentPacketsPerSecond: grown.sentPackets / seconds,
      errorsPerSecond: grown.errors / seconds,
      droppedPerSecond: grown.dropped / seconds,
    };
  });
}

function totalsOf(name: string, counters: Counters): InterfaceIo {
  const { receivedBytes, sentBytes, receivedPackets, sentPackets } = counters;
  const [errors, dropped] = [counters.receiveErrors + counters.sendErrors, counters.receiveDrops + counters.sendDrops];
  return { interface: name, receivedBytes, sentBytes, receivedPackets, sentPackets, errors, dropped };
}

function parseDev(text: string): Map<string, Counters> {
  // Older kernels put no space after the colon, and the two lines of titles have none.
  const lines = [...text.matchAll(/^ *(\S+):(.*)/gm)].map(([line, name = '', rest = '']) => {
    const figures = rest.trim().split(/\s+/);
    if (figures.length < 12 || !figures.every((figure) => /^\d+$/.test(figure))) {
      throw new Error(`Cannot read /${FILE}: an interface must have its counters, got ${JSON.stringify(line.trim())}`);
    }
    const counters = Object.entries(COLUMNS).map(([counter, column]) => [counter, Number(figures[column])]);
    return [name, Object.fromEntries(counters) as Counters] as const;
  });
  return new Map(lines);
}
