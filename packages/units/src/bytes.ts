import { Decimal } from '@shellac/num';

/** A system of units: `jedec` steps by 1024 from `KB`, `iec` by 1024 from `KiB`, and `si` by 1000 from `kB`. */
export type ByteSystem = 'jedec' | 'iec' | 'si';

/** Options of {@link bytesToHuman} and {@link humanToBytes}. */
export interface ByteOptions {
  /** The system of units. The default is `jedec`. */
  system?: ByteSystem | undefined;
}

const SYSTEMS: Record<ByteSystem, { step: bigint; labels: readonly string[] }> = {
  jedec: { step: 1024n, labels: ['KB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'] },
  iec: { step: 1024n, labels: ['KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB', 'ZiB', 'YiB'] },
  si: { step: 1000n, labels: ['kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'] },
};

const PREFIXES = 'kmgtpezy';
const SIZE = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))\s*(?:b|bytes?|([kmgtpezy])(i?)b?)?$/;

/**
 * Writes a size in the largest unit that it fills, cut to two decimals, so that it is never overstated.
 *
 * @throws RangeError if the size is not an integer.
 *
 * @shell bytes_to_human
 * @example
 * ```ts
 * bytesToHuman(2240); // => '2.18 KB'
 * bytesToHuman(1999, { system: 'si' }); // => '1.99 kB'
 * bytesToHuman(512); // => '512 Bytes'
 * ```
 */
export function bytesToHuman(bytes: number | bigint, { system = 'jedec' }: ByteOptions = {}): string {
  const { step, labels } = systemOf(system);
  if (typeof bytes === 'number' && !Number.isInteger(bytes)) {
    throw new RangeError(`Cannot write a size: the bytes must be an integer, got ${bytes}`);
  }
  // Past 2^53 a number is taken in the base of the units, so that both 2 ** 70 and 1e24 fill theirs.
  const size = Decimal.from(system === 'si' ? bytes : BigInt(bytes));
  const unit = (at: number): bigint => step ** BigInt(at + 1);
  const filled = labels.findLastIndex((_, at) => size.abs().compare(unit(at)) >= 0);
  return filled < 0 ? `${size} Bytes` : `${size.dividedBy(unit(filled), 2, 'trunc')} ${labels[filled]}`;
}

/**
 * Reads a size such as `512Mi`, `1.5 GB` or `10k`, in any case, and cuts it toward zero to whole bytes. A unit with
 * an `i` always steps by 1024, and so do the others unless the system is `si`.
 *
 * @returns A `bigint` only beyond the safe integers.
 * @throws SyntaxError if the text is not a size.
 *
 * @shell human_to_bytes
 * @example
 * ```ts
 * humanToBytes('1.5 GB'); // => 1610612736
 * humanToBytes('1.1MB', { system: 'si' }); // => 1100000
 * humanToBytes('16E'); // => 18446744073709551616n
 * ```
 */
export function humanToBytes(size: string, { system = 'jedec' }: ByteOptions = {}): number | bigint {
  const [, amount, prefix, binary] = SIZE.exec(size.trim().toLowerCase()) ?? [];
  if (amount === undefined) {
    throw new SyntaxError(
      `Cannot read a size: it must be written like 512, 10k, 1.5 GB or 2GiB, got ${JSON.stringify(size)}`,
    );
  }
  const { step } = systemOf(binary ? 'iec' : system);
  const power = prefix === undefined ? 0 : PREFIXES.indexOf(prefix) + 1;
  return Decimal.from(amount)
    .times(step ** BigInt(power))
    .toInteger();
}

function systemOf(system: ByteSystem): (typeof SYSTEMS)[ByteSystem] {
  if (Object.hasOwn(SYSTEMS, system)) return SYSTEMS[system];
  throw new RangeError(`Cannot convert a size: the system must be jedec, iec or si, got ${JSON.stringify(system)}`);
}
