import { toBytes } from '@shellac/path';
import { checkInteger, checkType, shown } from './argument.ts';
import { BLOCK_BYTES, contentEnd, contentsOf, endingsOf, spansWhere, terminated } from './stream/block.ts';
import { type Input, type Lines, rework, select } from './stream/lines.ts';
import { rewrite, runStart } from './stream/rewrite.ts';
import { blocksOf } from './stream/splitter.ts';

/** Options of {@link scroll}. */
export interface ScrollOptions {
  /** The pause between one line and the next. The default is 1000. */
  delayMs?: number | undefined;
  /** Cuts a pause short, and ends the iteration with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

const MAX_INDENT = 1024;

/** A timer that is set for longer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/**
 * Puts spaces before every line, empty ones included, and changes nothing else.
 *
 * @shell line_indent
 * @example
 * ```ts
 * await indent('host: db\nport: 5432\n').text(); // => '  host: db\n  port: 5432\n'
 * ```
 */
export function indent(input: Input, spaces = 2): Lines {
  checkInteger('indent lines', 'the number of spaces', spaces, 0, MAX_INDENT);
  const margin = ' '.repeat(spaces);
  return rewrite(input, (content, ending) => margin + content + ending);
}

/**
 * Removes ASCII white space from both ends of each line. CR is white space, so CRLF becomes LF.
 *
 * @shell line_trim_each
 * @example
 * ```ts
 * await trimEach('  web \r\n\tdb').text(); // => 'web\ndb'
 * ```
 */
export function trimEach(input: Input): Lines {
  return rewrite(input, (content, ending) => {
    const end = runStart(content, content.length, (character) => ' \t\v\f\r'.includes(character));
    return content.slice(0, end).replace(/^[ \t-\r]+/, '') + ending.slice(-1);
  });
}

/**
 * Replaces the content of each line, in order and one at a time. The ending stays.
 *
 * @shell line_map
 * @example
 * ```ts
 * await map('web\r\ndb\r\n', (host, number) => `${number}. ${host}`).text(); // => '1. web\r\n2. db\r\n'
 * ```
 */
export function map(input: Input, transform: (line: string, lineNumber: number) => string | Promise<string>): Lines {
  checkType('map lines', 'the transform', transform, 'function');
  return rework(input, async function* (blocks, { decode }) {
    let lineNumber = 0;
    for await (const block of blocks) {
      const endings = endingsOf(block);
      let done = '';
      for (const [at, content] of contentsOf(block, decode).entries()) {
        const result = transform(content, ++lineNumber);
        const isSlow = typeof result !== 'string';
        const text = isSlow ? await result : result;
        checkType('map lines', 'the result of the transform', text, 'string');
        done += text + (endings[at] || '\n');
        if (!isSlow && done.length < BLOCK_BYTES) continue;
        yield toBytes(done);
        done = '';
      }
      yield toBytes(done);
    }
  });
}

/**
 * Gives the words of a text from last to first, a space apart. Spaces, tabs and newlines separate them.
 *
 * @shell line_reverse_words
 * @example
 * ```ts
 * reverseWords('db  cache\tweb'); // => 'web cache db'
 * ```
 */
export function reverseWords(text: string): string {
  return (text.match(/[^ \t\n]+/g) ?? []).reverse().join(' ');
}

/**
 * Gives the input without the ending of its last line. Only one ending goes.
 *
 * @shell line_chomp
 * @example
 * ```ts
 * await chomp('s3cret\r\n').text(); // => 's3cret'
 * ```
 */
export function chomp(input: Input): Lines {
  return select(input, async function* (chunks) {
    let ending = Buffer.alloc(0);
    for await (const block of blocksOf(chunks)) {
      const end = contentEnd(block);
      yield ending;
      yield block.subarray(0, end);
      ending = Buffer.from(block.subarray(end));
    }
  });
}

/**
 * Gives the lines with a pause between one and the next.
 *
 * @shell line_scroll
 * @example
 * ```ts
 * await scroll('3\n2\n1\n', { delayMs: 10 }).toArray(); // => ['3', '2', '1']
 * ```
 */
export function scroll(input: Input, { delayMs = 1000, signal }: ScrollOptions = {}): Lines {
  if (!(delayMs >= 0 && delayMs <= MAX_DELAY_MS)) {
    throw new RangeError(`Cannot scroll lines: the delay must be from 0 to ${MAX_DELAY_MS} ms, got ${shown(delayMs)}`);
  }
  return rework(input, async function* (blocks) {
    const { setImmediate, setTimeout } = process.getBuiltinModule('node:timers/promises');
    let isFirst = true;
    signal?.throwIfAborted();
    for await (const block of blocks) {
      for (const [start, next] of spansWhere(block, () => true)) {
        // No timer is shorter than a millisecond.
        if (!isFirst) await (delayMs > 0 ? setTimeout(delayMs, null, { signal }) : setImmediate(null, { signal }));
        isFirst = false;
        yield terminated(block.subarray(start, next));
      }
    }
  });
}
