import { checkType } from './argument.ts';
import { contentsOf, eachLine, isOpen } from './stream/block.ts';
import { type Input, type LineOptions, lineText, sourceOf } from './stream/lines.ts';
import { bodyOf } from './stream/source.ts';
import { blocksOf } from './stream/splitter.ts';
import { countEndings } from './vector/vector.ts';

/**
 * Counts the lines. Unlike `wc -l`, it counts a last line that has no ending.
 *
 * @shell line_count, speedrun_lncount
 * @example
 * ```ts
 * await count('a\n\nb'); // => 3
 * await count({ file: '/etc/passwd' }); // e.g. 24
 * ```
 */
export async function count(input: Input): Promise<number> {
  let endings = 0;
  let endsOpen = false;
  for await (const chunk of bodyOf(sourceOf(input))) {
    endings += countEndings(chunk);
    if (chunk.length > 0) endsOpen = isOpen(chunk);
  }
  return endings + Number(endsOpen);
}

/**
 * Gives the line with the most code points, the earliest on a tie.
 *
 * @shell line_longest
 * @example
 * ```ts
 * await longest('db\ncache\nproxy\n'); // => 'cache'
 * ```
 */
export async function longest(input: Input, options: LineOptions = {}): Promise<string | undefined> {
  const source = sourceOf(input);
  let best: Buffer | undefined;
  let most = -1;
  for await (const block of blocksOf(bodyOf(source))) {
    eachLine(block, (start, end, next) => {
      // A line has no more code points than bytes, so few need decoding.
      if (end - start <= most) return;
      const length = countCodePoints(source.decode(block.subarray(start, end)));
      if (length > most) [best, most] = [Buffer.from(block.subarray(start, next)), length];
    });
  }
  return best && lineText(best, source, options);
}

/**
 * Joins the contents of all lines. An empty line is an empty field.
 *
 * @shell line_join
 * @example
 * ```ts
 * await join('4021\n4388\n'); // => '4021,4388'
 * await join('web\r\ndb\r\n', ' and '); // => 'web and db'
 * ```
 */
export async function join(input: Input, separator = ','): Promise<string> {
  checkType('join lines', 'the separator', separator, 'string');
  const source = sourceOf(input);
  let joined: string | undefined;
  for await (const block of blocksOf(bodyOf(source))) {
    const fields = contentsOf(block, source.decode).join(separator);
    joined = joined === undefined ? fields : joined + separator + fields;
  }
  return joined ?? '';
}

function countCodePoints(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) length++;
  return length;
}
