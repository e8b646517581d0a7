import { randomInt } from '@shellac/crypto';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { countOf, repeat, section } from './conventions.ts';

function bound(word: string, label: string): bigint {
  if (/^[-+]?\d{1,10000}$/.test(word)) return BigInt(word);
  throw new RangeError(`${label} must be an integer of at most 10000 digits, got ${JSON.stringify(word)}`);
}

export default section(['crypto/random'], {
  random_int: command({
    summary: 'Print COUNT random integers from MIN to MAX, both included',
    details: 'The defaults are 1, 1 and 32767. A MIN that is not below MAX is status 3.',
    operands: '[COUNT [MIN [MAX]]]',
    statuses: { invalid: 2 },
    opensNothing: true,
    run(args) {
      const count = countOf(args.count);
      const [min, max] = [bound(args.min ?? '1', 'MIN'), bound(args.max ?? '32767', 'MAX')];
      if (min >= max) throw new Failure(`MIN must be below MAX, got ${min} and ${max}`, 3);
      return repeat(count, () => randomInt(min, max));
    },
  }),
  random_seed: command({ summary: 'Print a random unsigned 32-bit integer', run: () => randomInt(0, 2 ** 32 - 1) }),
});
