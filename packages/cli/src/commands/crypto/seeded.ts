import { randomInt } from '@shellac/crypto';
import { command } from '../../command/declaration.ts';
import { countOf, repeat, section } from './conventions.ts';

const MAX = 2n ** 63n - 1n;

/** At least every other draw is kept, unless the state is caught in a short cycle. */
const MAX_DRAWS = 1000;

const SEEDED = {
  legacy: '`random_int`, unless they need a sequence that a seed repeats',
  statuses: { invalid: 2 },
  opensNothing: true,
} as const;

function int64(word: string, label: string): bigint {
  if (/^[-+]?\d+$/.test(word) && BigInt.asIntN(64, BigInt(word)) === BigInt(word)) return BigInt(word);
  throw new RangeError(`${label} must be an integer of at most 64 bits with its sign, got ${JSON.stringify(word)}`);
}

function seedOf(word: string | undefined): bigint {
  return word ? int64(word, 'SEED') : randomInt(0n, 2n ** 32n - 1n);
}

function lcg(seed: bigint): () => number {
  let state = seed || 123_459_876n;
  return () => {
    state = BigInt.asUintN(31, state * 1_103_515_245n + 12_345n);
    return Number(state >> 16n);
  };
}

/** It is not the generator that the command is named after, but scripts depend on its very numbers. */
function xorshift(seed: bigint, min: bigint, max: bigint): () => bigint {
  const size = max - min + 1n;
  let state = seed;
  return () => {
    for (let draws = 0; draws < MAX_DRAWS; draws++) {
      state ^= BigInt.asIntN(64, state << 23n);
      state ^= (state >> 17n) ^ 4n;
      const draw = BigInt.asIntN(64, state + 4n);
      if (size > MAX || draw > (MAX - size) % size) return min + (((draw % size) + size) % size);
    }
    throw new RangeError(`SEED must be one that leads to a number in this range, got ${seed}`);
  };
}

export default section(['crypto/random'], {
  random_lcg: command({
    summary: 'Print COUNT numbers from 0 to 32767 that SEED repeats, not for secrets',
    details: 'By default it prints one, from a fresh seed.',
    ...SEEDED,
    operands: '[COUNT [SEED]]',
    run: ({ count, seed }) => repeat(countOf(count || undefined), lcg(seedOf(seed))),
  }),
  random_xorshift128plus: command({
    summary: 'Print COUNT numbers from MIN to MAX that SEED repeats, not for secrets',
    details: 'By default it prints one, from 1 to 2^63 - 1, from a fresh seed.',
    ...SEEDED,
    operands: '[COUNT [MIN [MAX [SEED]]]]',
    run(args) {
      const [min, max] = [int64(args.min || '1', 'MIN'), args.max ? int64(args.max, 'MAX') : MAX];
      if (max < min) throw new RangeError(`MAX must not be below MIN, got ${max} and ${min}`);
      return repeat(countOf(args.count || undefined), xorshift(seedOf(args.seed), min, max));
    },
  }),
});
