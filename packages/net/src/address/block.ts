import { type Address, BITS, type Family, parseAddress } from './address.ts';

/** An address with a prefix length, and the bounds of the block that they name. */
export interface Block extends Address {
  prefix: number;
  first: bigint;
  last: bigint;
}

/** Reads `ADDRESS/PREFIX`. */
export function parseBlock(text: string): Block | undefined {
  const [, written = '', digits] = /^([^/]*)\/(\d+)$/.exec(text) ?? [];
  const address = parseAddress(written);
  return address && Number(digits) <= BITS[address.family] ? blockOf(address, Number(digits)) : undefined;
}

/** The block around an address: by default, the one that holds nothing else. */
export function blockOf({ family, value }: Address, prefix: number = BITS[family]): Block {
  const hostBits = sizeOf(family, prefix) - 1n;
  return { family, value, prefix, first: value & ~hostBits, last: value | hostBits };
}

export function sizeOf(family: Family, prefix: number): bigint {
  return 1n << BigInt(BITS[family] - prefix);
}

/** The prefix length that a dotted IPv4 mask stands for, if it is one. */
export function parseMask(text: string): number | undefined {
  const address = parseAddress(text);
  if (address?.family !== 4) return undefined;
  return /^(1*)0*$/.exec(address.value.toString(2).padStart(BITS[4], '0'))?.[1]?.length;
}
