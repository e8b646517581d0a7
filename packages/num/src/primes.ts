import type { Integer } from './decimal/decimal.ts';
import { isWhole, wholeOf } from './decimal/integer.ts';

const FIRST_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** The least composite that passes for all of those bases (Sorenson and Webster, 2015). */
const FIRST_DECEIVER = 3_317_044_064_679_887_385_961_981n;
const RANDOM_BASES = 20;

/** The time grows nearly as the cube of the size, and is seconds here. */
const MAX_BITS = 4096;

/**
 * Tells whether a value is a prime, by the Miller-Rabin test. The answer is certain below 3.3e24. Above that, 20 random
 * bases leave even a composite made for the purpose less than one chance in 10^12.
 *
 * @throws RangeError if the value has more than 4096 bits and no small factor.
 *
 * @shell num_is_prime
 * @example
 * ```ts
 * isPrime(65537); // => true
 * isPrime(2n ** 67n - 1n); // => false
 * ```
 */
export function isPrime(value: Integer): boolean {
  if (!isWhole(value) || value < 2) return false;
  const candidate = wholeOf(value, 'test for a prime');
  const factor = FIRST_PRIMES.find((prime) => candidate % prime === 0n);
  if (factor !== undefined) return candidate === factor;

  const bits = candidate.toString(2).length;
  if (bits > MAX_BITS) {
    throw new RangeError(`Cannot test for a prime: the value must have at most ${MAX_BITS} bits, got ${bits}`);
  }
  const extra = candidate < FIRST_DECEIVER ? 0 : RANDOM_BASES;
  const bases = [...FIRST_PRIMES, ...Array.from({ length: extra }, () => 2n + (random(bits) % (candidate - 3n)))];
  return bases.every((base) => isProbablePrime(candidate, base));
}

function isProbablePrime(candidate: bigint, base: bigint): boolean {
  const last = candidate - 1n;
  // The lowest set bit is the greatest power of two that divides it.
  let twos = last & -last;
  let residue = powerModulo(base, last / twos, candidate);
  if (residue === 1n) return true;
  for (; twos > 1n; twos >>= 1n) {
    if (residue === last) return true;
    residue = residue ** 2n % candidate;
  }
  return false;
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}

/** At least 64 random bits more than asked for, so that a remainder of them has no bias to speak of. */
function random(bits: number): bigint {
  const words = crypto.getRandomValues(new BigUint64Array(Math.ceil(bits / 64) + 1));
  return words.reduce((all, word) => (all << 64n) | word);
}
