/** A version of IP. */
export type Family = 4 | 6;

/** An IP address as a number. */
export interface Address {
  family: Family;
  value: bigint;
}

export const BITS = { 4: 32, 6: 128 } as const;
export const MAX_PORT = 65_535;

const MAX_ADDRESS_LENGTH = 45;
const OCTET = /^(?:0|[1-9]\d{0,2})$/;
const GROUP = /^[\da-f]{1,4}$/i;
const ZONE = /^[\da-z.:-]+$/i;

/** Reads an address that has no zone. `node:net` could check one, but is slow to load and gives no number. */
export function parseAddress(text: string): Address | undefined {
  if (text.length > MAX_ADDRESS_LENGTH) return undefined;
  const family = text.includes(':') ? 6 : 4;
  const hex = family === 6 ? ipv6Digits(text) : ipv4Digits(text);
  return hex === undefined ? undefined : { family, value: BigInt(`0x${hex}`) };
}

/** As {@link parseAddress}, but passes over the zone of an address such as `fe80::1%eth0`. */
export function parseScopedAddress(text: string): Address | undefined {
  const mark = text.indexOf('%');
  if (mark < 0) return parseAddress(text);
  const address = parseAddress(text.slice(0, mark));
  return address?.family === 6 && ZONE.test(text.slice(mark + 1)) ? address : undefined;
}

/** Writes IPv6 as RFC 5952 asks, with a dotted tail for an IPv4-mapped address. */
export function formatAddress({ family, value }: Address): string {
  if (family === 4) return [24n, 16n, 8n, 0n].map((shift) => (value >> shift) & 0xffn).join('.');
  if (value >> 32n === 0xffffn) return `::ffff:${formatAddress({ family: 4, value })}`;

  const groups = Array.from({ length: 8 }, (_, at) => ((value >> BigInt(112 - 16 * at)) & 0xffffn).toString(16));
  let longest = { start: 0, length: 0 };
  let length = 0;
  for (const [at, group] of groups.entries()) {
    length = group === '0' ? length + 1 : 0;
    if (length > longest.length) longest = { start: at + 1 - length, length };
  }
  if (longest.length < 2) return groups.join(':');
  return `${groups.slice(0, longest.start).join(':')}::${groups.slice(longest.start + longest.length).join(':')}`;
}

/** The usual spelling of an address, with its zone if it has one. Any other text stays as it is. */
export function respell(text: string): string {
  return text.replace(/^[^%]+/, (bare) => {
    const address = parseAddress(bare);
    return address ? formatAddress(address) : bare;
  });
}

export function checkFamily(action: string, family: Family | undefined): void {
  if (family === undefined || family === 4 || family === 6) return;
  throw new RangeError(`Cannot ${action}: the family must be 4 or 6, got ${JSON.stringify(family)}`);
}

function ipv4Digits(text: string): string | undefined {
  const octets = text.split('.');
  if (octets.length !== 4 || !octets.every((octet) => OCTET.test(octet) && Number(octet) <= 255)) return undefined;
  return octets.map((octet) => Number(octet).toString(16).padStart(2, '0')).join('');
}

function ipv6Digits(text: string): string | undefined {
  const last = text.lastIndexOf(':') + 1;
  const tail = ipv4Digits(text.slice(last));
  const plain = tail ? `${text.slice(0, last)}${tail.slice(0, 4)}:${tail.slice(4)}` : text;
  const [left = [], right, surplus] = plain.split('::').map((side) => (side === '' ? [] : side.split(':')));
  const omitted = 8 - left.length - (right?.length ?? 0);
  if (surplus || (right ? omitted < 1 : omitted !== 0)) return undefined;
  const groups = [...left, ...Array<string>(omitted).fill('0'), ...(right ?? [])];
  return groups.every((group) => GROUP.test(group))
    ? groups.map((group) => group.padStart(4, '0')).join('')
    : undefined;
}
