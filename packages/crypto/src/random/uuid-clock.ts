import { checkInteger } from '../checks.ts';
import { randomBits } from './random.ts';
import { fromFields } from './uuid.ts';

/** Options of {@link uuidV1} and {@link uuidV6}. */
export interface UuidClockOptions {
  /** The exact time to use in place of the clock's. Two calls with the same options then give the same UUID. */
  at?: Date | undefined;
  /** The clock sequence, of 14 bits. The default is random, chosen once for the process. */
  clockSeq?: number | undefined;
  /** The node, as 12 hex digits. The default is random, chosen once for the process, and never a MAC address. */
  node?: string | undefined;
}

/** Options of {@link uuidV7}. */
export interface UuidV7Options {
  /** The time to use in place of the clock's. */
  at?: Date | undefined;
}

/** Versions 1 and 6 count ticks of 100 ns, in 60 bits, from 15 October 1582. */
const GREGORIAN_MS = -12_219_292_800_000;
const LAST_GREGORIAN_MS = 103_072_857_660_684;
const TICKS_PER_MS = 10_000n;

/** No network card has an address with this bit. */
const MULTICAST = 0x01_00_00_00_00_00n;

let ownClockSeq: number | undefined;
let ownNode: bigint | undefined;
let lastTicks = 0n;
let lastV7 = 0n;

/**
 * Makes a UUID from the time, a clock sequence and a node. Calls within a millisecond count up, so none repeats.
 *
 * @throws RangeError if an option does not fit its field.
 *
 * @shell uuid_v1
 * @example
 * ```ts
 * const at = new Date('2022-02-22T19:22:22Z');
 * uuidV1({ at, clockSeq: 0x33c8, node: '9f6bdeced846' }); // => 'c232ab00-9414-11ec-b3c8-9f6bdeced846'
 * ```
 */
export function uuidV1(options: UuidClockOptions = {}): string {
  const ticks = ticksAt(options.at);
  return fromFields(1, (ticks << 16n) | BigInt.asUintN(16, ticks >> 32n), ticks >> 48n, originOf(options));
}

/**
 * As {@link uuidV1}, with the high bits of the time first, so that the text sorts by time.
 *
 * @throws RangeError if an option does not fit its field.
 *
 * @shell uuid_v6
 * @example
 * ```ts
 * const at = new Date('2022-02-22T19:22:22Z');
 * uuidV6({ at, clockSeq: 0x33c8, node: '9f6bdeced846' }); // => '1ec9414c-232a-6b00-b3c8-9f6bdeced846'
 * ```
 */
export function uuidV6(options: UuidClockOptions = {}): string {
  const ticks = ticksAt(options.at);
  return fromFields(6, ticks >> 12n, ticks, originOf(options));
}

/**
 * Makes a UUID of Unix milliseconds and random bits, which suits a database key. Without `at`, each one sorts after the
 * last that this process made, even within a millisecond or if the clock steps back.
 *
 * @throws RangeError if the time is before 1970 or does not fit in 48 bits.
 *
 * @shell uuid_v7
 * @example
 * ```ts
 * uuidV7(); // e.g. '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
 * uuidV7() < uuidV7(); // => true
 * ```
 */
export function uuidV7({ at }: UuidV7Options = {}): string {
  const ms = millisecondsOf(at ?? new Date(), 0, 2 ** 48 - 1);
  // A random step, so that one UUID does not give away the next.
  const bits = !at && ms <= lastV7 >> 74n ? lastV7 + 1n + randomBits(48) : (ms << 74n) | randomBits(74);
  if (!at) lastV7 = bits;
  return fromFields(7, bits >> 74n, bits >> 62n, bits);
}

function ticksAt(at: Date | undefined): bigint {
  const ms = millisecondsOf(at ?? new Date(), GREGORIAN_MS, LAST_GREGORIAN_MS);
  const ticks = (ms - BigInt(GREGORIAN_MS)) * TICKS_PER_MS;
  if (at) return ticks;
  lastTicks = ticks > lastTicks ? ticks : lastTicks + 1n;
  return lastTicks;
}

function millisecondsOf(at: Date, min: number, max: number): bigint {
  checkInteger('make a UUID', 'the time in epoch milliseconds', at.getTime(), min, max);
  return BigInt(at.getTime());
}

/** The clock sequence and the node, as one field. */
function originOf(options: UuidClockOptions): bigint {
  ownClockSeq ??= Number(randomBits(14));
  ownNode ??= randomBits(48) | MULTICAST;
  const { clockSeq = ownClockSeq, node } = options;
  checkInteger('make a UUID', 'the clock sequence', clockSeq, 0, 0x3fff);
  if (node !== undefined && !/^[\da-f]{12}$/i.test(node)) {
    throw new RangeError(`Cannot make a UUID: the node must be 12 hex digits, got ${JSON.stringify(node)}`);
  }
  return (BigInt(clockSeq) << 48n) | (node === undefined ? ownNode : BigInt(`0x${node}`));
}
