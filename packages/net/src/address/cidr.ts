import { BITS, checkFamily, type Family, formatAddress, parseAddress } from './address.ts';
import { type Block, blockOf, parseBlock, parseMask, sizeOf } from './block.ts';

/** A block of addresses, as {@link parseCidr} reads it. */
export interface Cidr {
  /** The version of IP. */
  family: Family;
  /** The address before the slash, with any host bits still set. */
  address: string;
  /** The number of network bits. */
  prefix: number;
  /** The lowest address of the block. */
  first: string;
  /** The highest address of the block. */
  last: string;
  /** The number of addresses from the first to the last. */
  size: bigint;
}

/** Options of {@link subnetSize}. */
export interface SubnetSizeOptions {
  /** The version of IP: 4 by default. */
  family?: Family | undefined;
}

/**
 * Converts a prefix length to a dotted IPv4 mask.
 *
 * @param prefix - The number of network bits, from 0 to 32.
 * @throws RangeError if `prefix` is out of range.
 * @shell net_cidr_to_mask, net_cidr_table
 * @example
 * ```ts
 * cidrToMask(20); // => '255.255.240.0'
 * ```
 */
export function cidrToMask(prefix: number): string {
  checkPrefix('make a mask', prefix, 4);
  return formatAddress({ family: 4, value: sizeOf(4, 0) - sizeOf(4, prefix) });
}

/**
 * Converts a dotted IPv4 mask to a prefix length.
 *
 * @throws RangeError unless the mask's one bits are contiguous from the left.
 * @shell net_mask_to_cidr
 * @example
 * ```ts
 * maskToCidr('255.255.240.0'); // => 20
 * maskToCidr('0.0.15.255'); // throws RangeError
 * ```
 */
export function maskToCidr(mask: string): number {
  const prefix = parseMask(mask);
  if (prefix !== undefined) return prefix;
  throw new RangeError(
    `Cannot read a mask: it must be four octets whose one bits all come first, got ${JSON.stringify(mask)}`,
  );
}

/**
 * Counts the addresses in a block, the network and broadcast addresses included. For IPv6 it is a `bigint`.
 *
 * @throws RangeError if `prefix` is out of range for the family.
 * @shell net_subnet_size
 * @example
 * ```ts
 * subnetSize(22); // => 1024
 * subnetSize(64, { family: 6 }); // => 18446744073709551616n
 * ```
 */
export function subnetSize(prefix: number, options?: SubnetSizeOptions & { family?: 4 | undefined }): number;
export function subnetSize(prefix: number, options: SubnetSizeOptions & { family: 6 }): bigint;
export function subnetSize(prefix: number, options?: SubnetSizeOptions): number | bigint;
export function subnetSize(prefix: number, { family = 4 }: SubnetSizeOptions = {}): number | bigint {
  checkFamily('count addresses', family);
  checkPrefix('count addresses', prefix, family);
  const size = sizeOf(family, prefix);
  return family === 6 ? size : Number(size);
}

/**
 * Splits `ADDRESS/PREFIX`, and gives the bounds of the block.
 *
 * @throws RangeError if it is malformed, or the address has a zone.
 * @example
 * ```ts
 * const { first, last, size } = parseCidr('192.0.2.77/26');
 * [first, last, size]; // => ['192.0.2.64', '192.0.2.127', 64n]
 * ```
 */
export function parseCidr(cidr: string): Cidr {
  const { family, value, prefix, first, last } = requireBlock(cidr);
  return {
    family,
    address: formatAddress({ family, value }),
    prefix,
    first: formatAddress({ family, value: first }),
    last: formatAddress({ family, value: last }),
    size: sizeOf(family, prefix),
  };
}

/**
 * Clears the host bits of `ADDRESS/PREFIX`.
 *
 * @throws RangeError if it is malformed.
 * @shell net_network_address
 * @example
 * ```ts
 * networkAddress('192.0.2.77/26'); // => '192.0.2.64'
 * networkAddress('2001:DB8:abcd:12ff::1/52'); // => '2001:db8:abcd:1000::'
 * ```
 */
export function networkAddress(cidr: string): string {
  return parseCidr(cidr).first;
}

/**
 * Sets the host bits of an IPv4 `ADDRESS/PREFIX`, even in a /31 or a /32.
 *
 * @throws RangeError if it is malformed or is IPv6, which has no broadcast address.
 * @shell net_broadcast_address
 * @example
 * ```ts
 * broadcastAddress('192.0.2.77/26'); // => '192.0.2.127'
 * ```
 */
export function broadcastAddress(cidr: string): string {
  const { family, last } = parseCidr(cidr);
  if (family === 4) return last;
  throw new RangeError(`Cannot find a broadcast address: only IPv4 has one, got ${JSON.stringify(cidr)}`);
}

/**
 * Tells whether an address, or the whole of another block, lies within a block. It is false if either is malformed or
 * their families differ, so an IPv4-mapped address is in no IPv4 block.
 *
 * @param cidr - `ADDRESS/PREFIX`, whose host bits are ignored.
 * @shell net_cidr_contains
 * @example
 * ```ts
 * cidrContains('10.1.0.0/22', '10.1.3.255'); // => true
 * cidrContains('10.1.0.0/22', '10.1.0.0/21'); // => false
 * ```
 */
export function cidrContains(cidr: string, address: string): boolean {
  const single = parseAddress(address);
  const [outer, inner] = [parseBlock(cidr), single ? blockOf(single) : parseBlock(address)];
  return (
    outer !== undefined && outer.family === inner?.family && outer.first <= inner.first && inner.last <= outer.last
  );
}

function requireBlock(cidr: string): Block {
  const block = parseBlock(cidr);
  if (block) return block;
  const rule = 'it must be an IPv4 address and /0 to /32, or an IPv6 address with no zone and /0 to /128';
  throw new RangeError(`Cannot read a block of addresses: ${rule}, got ${JSON.stringify(cidr)}`);
}

function checkPrefix(action: string, prefix: number, family: Family): void {
  if (Number.isInteger(prefix) && prefix >= 0 && prefix <= BITS[family]) return;
  throw new RangeError(`Cannot ${action}: the prefix must be from 0 to ${BITS[family]}, got ${prefix}`);
}
