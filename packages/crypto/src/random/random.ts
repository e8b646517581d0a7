/** The widest range that Node's own `randomInt` takes. */
const NATIVE_SPAN = 2n ** 48n - 1n;
const MAX_RANGE_BITS = 65_536;

/**
 * Draws an integer from `min` to `max`, each as likely as any other. Unlike in Node's function of this name, `max` is
 * included, and the range may be wider than 48 bits.
 *
 * @throws RangeError if `min` is above `max`, or a number is not a safe integer.
 *
 * @shell random_int, random_seed
 * @example
 * ```ts
 * randomInt(1, 6); // e.g. 4
 * randomInt(0n, 2n ** 64n - 1n); // e.g. 11400714819323198485n
 * ```
 */
export function randomInt(min: number, max: number): number;
export function randomInt(min: bigint, max: bigint): bigint;
export function randomInt(min: number | bigint, max: number | bigint): number | bigint {
  const refusal = (rule: string) => new RangeError(`Cannot draw an integer: ${rule}, got ${min} and ${max}`);
  const areBig = typeof min === 'bigint' && typeof max === 'bigint';
  if (!areBig && !(Number.isSafeInteger(min) && Number.isSafeInteger(max))) {
    throw refusal('the bounds must be two safe integers or two bigints');
  }
  if (min > max) throw refusal('the minimum must not be above the maximum');
  const value = BigInt(min) + below(BigInt(max) - BigInt(min) + 1n);
  return areBig ? value : Number(value);
}

export function randomBits(bits: number): bigint {
  const bytes = nodeCrypto().randomBytes(Math.ceil(bits / 8));
  return BigInt.asUintN(bits, BigInt(`0x${bytes.toString('hex')}`));
}

export function randomIndex(length: number): number {
  return nodeCrypto().randomInt(length);
}

export function randomItem(items: ArrayLike<string>): string {
  return items[randomIndex(items.length)] as string;
}

/** Loaded when it is first needed, since that takes milliseconds. */
export function nodeCrypto(): typeof import('node:crypto') {
  return process.getBuiltinModule('node:crypto');
}

function below(span: bigint): bigint {
  if (span <= NATIVE_SPAN) return BigInt(randomIndex(Number(span)));
  const bits = (span - 1n).toString(2).length;
  if (bits > MAX_RANGE_BITS) {
    throw new RangeError(`Cannot draw an integer: the range must be at most ${MAX_RANGE_BITS} bits wide, got ${bits}`);
  }
  for (;;) {
    // A draw that is too large is thrown away, because a remainder would favour the low values.
    const value = randomBits(bits);
    if (value < span) return value;
  }
}
