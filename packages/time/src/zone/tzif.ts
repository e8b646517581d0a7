import { readFileSync, statSync } from 'node:fs';
import { type Setting, type Zone, zoneWith } from './clock.ts';
import { readRule } from './posix.ts';

/** A zone as a TZif file (RFC 8536) has it. */
export interface ZoneFile extends Zone {
  /** What the clocks have been set to, in order. */
  history: readonly Setting[];
}

const HEADER_BYTES = 44;

/** Real ones have a few kilobytes. */
const MAX_BYTES = 1024 * 1024;

const files = /* @__PURE__ */ new Map<string, { version: string; zone: ZoneFile | undefined }>();

function zoneFolder(): string {
  return process.env.TZDIR || '/usr/share/zoneinfo';
}

/** The zone in a file, if it holds one. It is read again once it has changed, as when a machine is given a new zone. */
export function readZoneFile(name: string): ZoneFile | undefined {
  const path = name.startsWith('/') ? name : `${zoneFolder()}/${name}`;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_BYTES) return undefined;
    const version = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
    if (files.get(path)?.version !== version) files.set(path, { version, zone: decode(readFileSync(path)) });
    return files.get(path)?.zone;
  } catch {
    // It may not be read, or is cut short.
    return undefined;
  }
}

/** Where each table of a block begins, and how many rows it has. `width` is the size of a time. */
function layoutOf(bytes: Buffer, start: number, width: number) {
  const count = (field: number) => bytes.readUInt32BE(start + 20 + 4 * field);
  const [flags, leapCount, changeCount, typeCount] = [count(0) + count(1), count(2), count(3), count(4)];
  const times = start + HEADER_BYTES;
  const indexes = times + changeCount * width;
  const types = indexes + changeCount;
  const names = types + typeCount * 6;
  const leaps = names + count(5);
  const end = leaps + leapCount * (width + 4) + flags;
  return { width, leapCount, changeCount, typeCount, times, indexes, types, names, leaps, end };
}

function decode(bytes: Buffer): ZoneFile | undefined {
  if (bytes.toString('latin1', 0, 4) !== 'TZif') return undefined;
  // From version 2 on, the tables come again with wider times, and then a rule for the years that they do not reach.
  const narrow = layoutOf(bytes, 0, 4);
  const block = bytes[4] === 0 ? narrow : layoutOf(bytes, narrow.end, 8);
  const footer = block === narrow ? '' : /^\n(.*)\n/.exec(bytes.toString('latin1', block.end))?.[1];
  if (block.end > bytes.length || footer === undefined) return undefined;

  const rows = <Row>(length: number, start: number, size: number, read: (at: number) => Row) =>
    Array.from({ length }, (_, row) => read(start + row * size));
  const timeAt = (at: number) => 1000 * Number(block === narrow ? bytes.readInt32BE(at) : bytes.readBigInt64BE(at));
  const types = rows(block.typeCount, block.types, 6, (at) => {
    const name = block.names + bytes.readUInt8(at + 5);
    return { offset: 1000 * bytes.readInt32BE(at), abbreviation: bytes.toString('utf8', name, bytes.indexOf(0, name)) };
  });
  const changes = rows(block.changeCount, block.times, block.width, timeAt);
  const history = [0, ...bytes.subarray(block.indexes, block.types)].flatMap((index) => types[index] ?? []);
  if (history.length <= changes.length) return undefined;
  const leaps = rows(block.leapCount, block.leaps, block.width + 4, (at) => ({
    from: timeAt(at),
    lag: 1000 * bytes.readInt32BE(at + block.width),
  }));

  const rule = readRule(footer);
  const zone = zoneWith((instant) => {
    const past = changes.findLastIndex((change) => change <= instant) + 1;
    return rule && past === changes.length ? rule(instant) : (history[past] as Setting);
  });
  return { ...zone, history, lagAt: (instant) => leaps.findLast(({ from }) => from <= instant)?.lag ?? 0 };
}
