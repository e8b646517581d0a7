import { BITS, checkFamily, type Family, parseScopedAddress } from './address.ts';
import { parseBlock, parseMask } from './block.ts';

/** Options of {@link validate}. */
export interface ValidateOptions {
  /** The version of IP that the value must be of. By default either will do. */
  family?: Family | undefined;
  /**
   * What the value must be. An `address`, the default, is what `isIP` of `node:net` accepts. A `cidr` is
   * `ADDRESS/PREFIX`, or a prefix alone with or without its slash. A `subnet` is a dotted IPv4 mask.
   */
  kind?: 'address' | 'cidr' | 'subnet' | undefined;
}

/**
 * Tells whether text is a well-formed address, block or mask.
 *
 * @shell net_validate, net_validate_ipv4, net_validate_ipv6
 * @example
 * ```ts
 * validate('fe80::1%eth0'); // => true
 * validate('010.0.0.1'); // => false
 * validate('2001:db8::/32', { kind: 'cidr', family: 4 }); // => false
 * ```
 */
export function validate(value: string, { family, kind = 'address' }: ValidateOptions = {}): boolean {
  checkFamily('validate', family);
  const fits = (found?: { family: Family }): boolean =>
    found !== undefined && found.family === (family ?? found.family);
  switch (kind) {
    case 'address':
      return fits(parseScopedAddress(value));
    case 'cidr':
      return /^\/?\d+$/.test(value) ? Number(value.replace('/', '')) <= BITS[family ?? 6] : fits(parseBlock(value));
    case 'subnet':
      return family !== 6 && parseMask(value) !== undefined;
    default:
      throw new RangeError(`Cannot validate: the kind must be address, cidr or subnet, got ${JSON.stringify(kind)}`);
  }
}
