import { checkType } from './argument.ts';
import { inByteOrder } from './byte-order.ts';
import { Allowance } from './stream/allowance.ts';
import { asLatin1, BLOCK_BYTES, contentsOf, endingsOf, only, spansWhere, terminated } from './stream/block.ts';
import { type Input, type Lines, rework } from './stream/lines.ts';
import { countLines } from './vector/vector.ts';

/** Options of {@link sort}. */
export interface SortOptions {
  /** Orders two contents, as for `Array.prototype.sort`. By default they are compared as bytes. */
  compare?: ((a: string, b: string) => number) | undefined;
  /** Puts the greatest first. Lines that compare equal still keep their order. */
  reverse?: boolean | undefined;
  /** Keeps only the first of the lines that compare equal. */
  unique?: boolean | undefined;
}

interface Entry {
  /** What is compared. */
  key: string;
  /** One character a byte. */
  content: string;
  ending: string;
}

/**
 * Sorts the lines, by their bytes whatever the locale. It is stable, and holds all of them in memory.
 *
 * @shell line_sort
 * @example
 * ```ts
 * await sort('web\nDB\ncache\nweb\n', { unique: true }).toArray(); // => ['DB', 'cache', 'web']
 * await sort('443\n80\n', { compare: (a, b) => Number(a) - Number(b) }).toArray(); // => ['80', '443']
 * ```
 */
export function sort(input: Input, { compare, reverse, unique }: SortOptions = {}): Lines {
  if (compare === undefined || compare === null) {
    return rework(input, async function* (blocks) {
      const allowance = new Allowance('sort lines');
      const held: Buffer[] = [];
      let count = 0;
      for await (const block of blocks) {
        const lines = countLines(block);
        allowance.take(block.length, lines);
        held.push(Buffer.from(block));
        count += lines;
      }
      yield* inByteOrder(held, count, { reverse, unique });
    });
  }
  checkType('sort lines', 'the comparison', compare, 'function');
  return rework(input, async function* (blocks, { decode }) {
    const allowance = new Allowance('sort lines');
    const entries: Entry[] = [];
    for await (const block of blocks) {
      const [contents, endings] = [contentsOf(block, asLatin1), endingsOf(block)];
      allowance.take(block.length, contents.length);
      const keys = contentsOf(block, decode);
      for (const [at, content] of contents.entries()) {
        entries.push({ key: keys[at] as string, content, ending: endings[at] || '\n' });
      }
    }
    entries.sort(reverse ? (a, b) => compare(b.key, a.key) : (a, b) => compare(a.key, b.key));
    const isRepeat = ({ key }: Entry, at: number) => at > 0 && compare((entries[at - 1] as Entry).key, key) === 0;
    yield* packed(unique ? entries.filter((entry, at) => !isRepeat(entry, at)) : entries);
  });
}

/**
 * Gives the lines from last to first. It holds all of them in memory.
 *
 * @shell line_reverse
 * @example
 * ```ts
 * await reverse('oldest\nnewest').text(); // => 'newest\noldest\n'
 * ```
 */
export function reverse(input: Input): Lines {
  return rework(input, async function* (blocks) {
    const allowance = new Allowance('reverse lines');
    const held: Buffer[] = [];
    for await (const block of blocks) {
      allowance.take(block.length);
      held.push(Buffer.from(terminated(block)));
    }
    for (const block of held.reverse()) yield only(block, spansWhere(block, () => true).reverse());
  });
}

function* packed(entries: readonly Entry[]): Generator<Buffer, void> {
  let block = '';
  for (const { content, ending } of entries) {
    block += content + ending;
    if (block.length < BLOCK_BYTES) continue;
    yield Buffer.from(block, 'latin1');
    block = '';
  }
  yield Buffer.from(block, 'latin1');
}
