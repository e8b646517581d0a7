import { bytesOf, type Data } from '../data.ts';
import { nodeCrypto, randomBits } from './random.ts';

/** What a name-based UUID is a name in: one of the four standard namespaces, or any UUID. */
export type UuidNamespace = 'dns' | 'url' | 'oid' | 'x500' | (string & {});

/** Options of {@link uuidV8}. A field that is left out is random. */
export interface UuidV8Options {
  /** The first 48 bits. */
  a?: bigint | undefined;
  /** The 12 bits after the version. */
  b?: bigint | undefined;
  /** The 62 bits after the variant. */
  c?: bigint | undefined;
}

/** The standard namespaces differ only in their first group. */
const NAMESPACES: Record<string, string> = { dns: '6ba7b810', url: '6ba7b811', oid: '6ba7b812', x500: '6ba7b814' };

/**
 * Gives the UUID whose bits are all zero.
 *
 * @shell uuid_nil
 * @example
 * ```ts
 * uuidNil(); // => '00000000-0000-0000-0000-000000000000'
 * ```
 */
export function uuidNil(): string {
  return format(0n);
}

/**
 * Gives the UUID whose bits are all one.
 *
 * @shell uuid_max
 * @example
 * ```ts
 * uuidMax(); // => 'ffffffff-ffff-ffff-ffff-ffffffffffff'
 * ```
 */
export function uuidMax(): string {
  return format(2n ** 128n - 1n);
}

/**
 * Gives the UUID of a name, by MD5. Prefer {@link uuidV5} for new work.
 *
 * @throws RangeError if the namespace is neither a standard one nor a UUID.
 *
 * @shell uuid_v3, uuid_hash
 * @example
 * ```ts
 * uuidV3('www.example.com', 'dns'); // => '5df41881-3aed-3515-88a7-2f4a814cf09e'
 * ```
 */
export function uuidV3(name: Data, namespace: UuidNamespace): string {
  return fromName(3, 'md5', name, namespace);
}

/**
 * Makes a random UUID.
 *
 * @shell uuid_v4, uuid_gen
 * @example
 * ```ts
 * uuidV4(); // e.g. '919108f7-52d1-4320-9bac-f847db4148a8'
 * ```
 */
export function uuidV4(): string {
  return nodeCrypto().randomUUID();
}

/**
 * Gives the UUID of a name, by SHA-1. The same name in the same namespace always has the same UUID.
 *
 * @throws RangeError if the namespace is neither a standard one nor a UUID.
 *
 * @shell uuid_v5, uuid_hash
 * @example
 * ```ts
 * uuidV5('www.example.com', 'dns'); // => '2ed6657d-e927-568b-95e1-2665a8aea6a2'
 * ```
 */
export function uuidV5(name: Data, namespace: UuidNamespace): string {
  return fromName(5, 'sha1', name, namespace);
}

/**
 * Makes a UUID out of three fields whose meaning is the caller's own.
 *
 * @throws RangeError if a field does not fit.
 *
 * @shell uuid_v8
 * @example
 * ```ts
 * uuidV8({ a: 1n, b: 2n, c: 3n }); // => '00000000-0001-8002-8000-000000000003'
 * ```
 */
export function uuidV8({ a, b, c }: UuidV8Options = {}): string {
  const field = (name: string, bits: number, value = randomBits(bits)): bigint => {
    if (BigInt.asUintN(bits, value) === value) return value;
    throw new RangeError(`Cannot make a UUID: field ${name} must fit in ${bits} bits, got hex ${value.toString(16)}`);
  };
  return fromFields(8, field('a', 48, a), field('b', 12, b), field('c', 62, c));
}

/**
 * Tells whether text is 8-4-4-4-12 hex digits in either case, whatever the version and the variant.
 *
 * @shell uuid_is_valid
 * @example
 * ```ts
 * uuidIsValid('919108F7-52D1-4320-9BAC-F847DB4148A8'); // => true
 * uuidIsValid('919108f752d143209bacf847db4148a8'); // => false
 * ```
 */
export function uuidIsValid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/**
 * Reverses the bytes within each of the first three groups, to or from the order of Microsoft's GUIDs and of SMBIOS.
 *
 * @throws RangeError if the text is not a UUID.
 *
 * @shell uuid_switch_endian
 * @example
 * ```ts
 * uuidSwitchEndian('00112233-4455-6677-8899-aabbccddeeff'); // => '33221100-5544-7766-8899-aabbccddeeff'
 * ```
 */
export function uuidSwitchEndian(uuid: string): string {
  if (!uuidIsValid(uuid)) {
    throw new RangeError(`Cannot switch the byte order: the text must be a UUID, got ${JSON.stringify(uuid)}`);
  }
  return uuid.replace(/^(..)(..)(..)(..)-(..)(..)-(..)(..)/, '$4$3$2$1-$6$5-$8$7');
}

/** Lays the low 48, 12 and 62 bits of three fields around the version and the variant. */
export function fromFields(version: number, a: bigint, b: bigint, c: bigint): string {
  const high = (BigInt.asUintN(48, a) << 16n) | (BigInt(version) << 12n) | BigInt.asUintN(12, b);
  return format((high << 64n) | (0b10n << 62n) | BigInt.asUintN(62, c));
}

function fromName(version: number, algorithm: string, name: Data, namespace: string): string {
  const isStandard = Object.hasOwn(NAMESPACES, namespace);
  const uuid = isStandard ? `${NAMESPACES[namespace]}-9dad-11d1-80b4-00c04fd430c8` : namespace;
  if (!uuidIsValid(uuid)) {
    throw new RangeError(
      `Cannot make a UUID: the namespace must be dns, url, oid, x500 or a UUID, got ${JSON.stringify(namespace)}`,
    );
  }
  const hash = nodeCrypto().createHash(algorithm).update(uuid.replaceAll('-', ''), 'hex');
  const digest = hash.update(bytesOf('make a UUID', name)).digest();
  const high = digest.readBigUInt64BE(0);
  return fromFields(version, high >> 16n, high, digest.readBigUInt64BE(8));
}

function format(value: bigint): string {
  const hex = value.toString(16).padStart(32, '0');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
