import { toBytes } from '@shellac/path';
import { checkInteger, checkType } from './argument.ts';
import { asLatin1 } from './stream/block.ts';
import { derive, type Input, type Lines } from './stream/lines.ts';
import { rewrite, runStart } from './stream/rewrite.ts';
import { bodyOf } from './stream/source.ts';

/** Options of {@link field}. */
export interface FieldOptions {
  /** Text of which each occurrence separates two fields, so a field may be empty. Quotes mean nothing. */
  delimiter?: string | undefined;
}

/**
 * Gives one field of every line, counting from 1, or an empty line where there are too few. By default spaces and tabs
 * separate fields, as in awk.
 *
 * @shell line_field
 * @example
 * ```ts
 * await field(' GET  /index.html 200\nBAD\n', 2).toArray(); // => ['/index.html', '']
 * await field('root:x:0:0\n', 3, { delimiter: ':' }).toArray(); // => ['0']
 * ```
 */
export function field(input: Input, n: number, { delimiter }: FieldOptions = {}): Lines {
  checkInteger('take a field', 'its number', n, 1);
  const pick = delimiter === undefined ? betweenBlanks(n) : betweenDelimiters(n, delimiter);
  return rewrite(derive(input, bodyOf), (content, ending) => pick(content) + (ending || '\n'));
}

/**
 * Gives the first field of every line, or an empty line where there is none. Spaces and tabs separate fields.
 *
 * @shell line_first_of
 * @example
 * ```ts
 * await firstField(' 4021 nginx\n\n4388\tpostgres\n').toArray(); // => ['4021', '', '4388']
 * ```
 */
export function firstField(input: Input): Lines {
  return field(input, 1);
}

/**
 * Gives the last field of every line, or an empty line where there is none. Spaces and tabs separate fields.
 *
 * @shell line_last_of
 * @example
 * ```ts
 * await lastField('4021 nginx \n4388\tpostgres\n').toArray(); // => ['nginx', 'postgres']
 * ```
 */
export function lastField(input: Input): Lines {
  return rewrite(derive(input, bodyOf), (content, ending) => {
    const end = runStart(content, content.length, isBlank);
    const start = runStart(content, end, (character) => !isBlank(character));
    return content.slice(start, end) + (ending || '\n');
  });
}

function betweenBlanks(n: number): (content: string) => string {
  return (content) => {
    let [start, end] = [0, 0];
    for (let passed = 0; passed < n; passed++) {
      for (start = end; start < content.length && isBlank(content[start] as string); ) start++;
      if (start === content.length) return '';
      for (end = start; end < content.length && !isBlank(content[end] as string); ) end++;
    }
    return content.slice(start, end);
  };
}

function betweenDelimiters(n: number, delimiter: string): (content: string) => string {
  checkType('take a field', 'the delimiter', delimiter, 'string');
  if (delimiter === '') throw new RangeError('Cannot take a field: the delimiter must not be empty, got ""');
  const bytes = asLatin1(toBytes(delimiter));
  // The limit is read as 32 bits.
  return (content) => content.split(bytes, Math.min(n, 2 ** 31))[n - 1] ?? '';
}

function isBlank(character: string): boolean {
  return character === ' ' || character === '\t';
}
