import { shuffle } from '@shellac/array';
import { randomInt } from '@shellac/crypto';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { digits, refuseSurplus } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import type { Input } from '../../io/input.ts';
import { ABOUT, describeStandIn } from '../../shapes/stand-in.ts';
import { section } from './conventions.ts';

const SHUF = { shadows: 'shuf', standIn: true, usage: ['[-n COUNT] [-r] [FILE | -i LOW-HIGH | -e WORD...]'] };

/** Each line, and each number that has been drawn from a range, must be remembered. */
const MAX_DISTINCT = 10_000_000n;

/** What is drawn from. A range may have more lines than could be held. */
interface Urn {
  size: bigint;
  at(index: bigint): string;
}

function urnOf(lines: readonly string[]): Urn {
  return { size: BigInt(lines.length), at: (index) => lines[Number(index)] as string };
}

function linesIn(input: Input): string[] {
  const lines = input
    .asText()
    .text()
    .split('\n', Number(MAX_DISTINCT) + 2);
  if (lines.at(-1) === '' && lines.length < MAX_DISTINCT + 2n) lines.pop();
  if (lines.length > MAX_DISTINCT) throw new Failure(`${input.name} has too many lines: the limit is ${MAX_DISTINCT}`);
  return lines;
}

function rangeUrn(range: string): Urn {
  const [low, high] = /^\d+-\d+$/.test(range) ? range.split('-').map(BigInt) : [];
  if (low === undefined || high === undefined || low > high) {
    throw new RangeError(`LOW-HIGH must be two numbers in digits, the lower first, got ${JSON.stringify(range)}`);
  }
  return { size: high - low + 1n, at: (index) => String(low + index) };
}

function urnFor(words: string[], range: string | undefined, echoes: boolean, context: Context): Urn {
  if (echoes && range !== undefined) throw new Failure('-e and -i exclude each other', 'usage');
  if (echoes) return urnOf(words);
  refuseSurplus(words[range === undefined ? 1 : 0]);
  return range === undefined ? urnOf(linesIn(context.open(words[0]))) : rangeUrn(range);
}

function* draw({ size, at }: Urn, count: bigint, repeats: boolean): Generator<string> {
  if (!repeats && count * 2n > size) {
    for (const index of shuffle(Array(Number(size)).keys()).slice(0, Number(count))) yield at(BigInt(index));
    return;
  }
  // At least every other try is new.
  const drawn = new Set<bigint>();
  for (let left = size > 0n ? count : 0n; left > 0n; ) {
    const index = randomInt(0n, size - 1n);
    if (drawn.has(index)) continue;
    if (!repeats) drawn.add(index);
    left--;
    yield at(index);
  }
}

export default section(['utils/shuf'], {
  line_shuffle: command({
    summary: 'Print the lines in a random order',
    details: `Every order is equally likely. It holds at most ${MAX_DISTINCT} lines, or without -r numbers of a range.`,
    ...SHUF,
    options: {
      limit: ['-n COUNT', 'Print at most this many'],
      repeats: ['-r', 'Draw each line afresh, so that lines may repeat, and print exactly COUNT'],
      range: ['-i LOW-HIGH', 'Take the integers from LOW to HIGH for the lines'],
      echoes: ['-e', 'Take the WORDs for the lines'],
      ...ABOUT,
    },
    operands: '[WORD...]',
    stdin: 'The lines, when FILE is left out or is -, and there is no -i or -e.',
    parsing: { strict: true, position: 'anywhere' },
    statuses: { usage: 1, invalid: 1 },
    run({ word: words, limit, repeats, range, echoes, about }, context) {
      if (about) return [describeStandIn(about, SHUF, context)];
      const wanted = digits(limit, 'COUNT', { status: 1 });
      const urn = urnFor(words, range, echoes, context);
      const count = wanted !== undefined && (repeats || wanted < urn.size) ? BigInt(wanted) : urn.size;
      if (range !== undefined && !repeats && count > MAX_DISTINCT) {
        throw new RangeError(`at most ${MAX_DISTINCT} numbers can be drawn from a range, got ${count}; use -n`);
      }
      return draw(urn, count, repeats);
    },
  }),
});
