import { checkIndent, type IndentOptions } from '../indentation.ts';
import { Layout } from './layout.ts';
import { type Listener, scan } from './scanner.ts';
import { type Source, sourceOf, syntaxError } from './source.ts';
import { Fault } from './token.ts';

/**
 * Checks that text is one or more RFC 8259 values with a newline between one and the next, so JSON or NDJSON. Duplicate
 * keys, numbers of any size and nesting of any depth are valid.
 *
 * @param text - A string, or bytes in UTF-8, or in UTF-16 with a byte order mark. A leading mark is dropped.
 * @throws SyntaxError with the `line` and `column` of the first character that cannot continue a valid document. Both
 * count from 1, and the column is in code points.
 * @shell json_validate
 * @example
 * ```ts
 * validate('{"up": true}\n{"up": false}\n');
 * validate('{"up": true,}'); // throws SyntaxError
 * ```
 */
export function validate(text: string | Uint8Array): void {
  check(sourceOf(text));
}

/**
 * Tells whether {@link validate} would accept a text.
 *
 * @example
 * ```ts
 * isValid('[1e400]'); // => true
 * isValid('[NaN]'); // => false
 * ```
 */
export function isValid(text: string | Uint8Array): boolean {
  return firstFault(sourceOf(text)) === undefined;
}

/**
 * Lays out JSON or NDJSON with one member or element a line, and a final newline. Only white space changes: numbers,
 * escapes, the order of keys and duplicate keys stay as they are written. Bytes are read as by {@link validate}, and
 * give bytes in UTF-8.
 *
 * @throws SyntaxError as {@link validate} does.
 * @throws RangeError if the nesting is deeper than 1,000 levels, or the result is larger than 1 GiB.
 * @shell json_pretty
 * @example
 * ```ts
 * pretty('{"id":12345678901234567890,"tags":[]}', { indent: 2 });
 * // => '{\n  "id": 12345678901234567890,\n  "tags": []\n}\n'
 * ```
 */
export function pretty(text: string, options?: IndentOptions): string;
export function pretty(text: Uint8Array, options?: IndentOptions): Uint8Array;
export function pretty(text: string | Uint8Array, { indent = 4 }: IndentOptions = {}): string | Uint8Array {
  checkIndent(indent);
  const source = sourceOf(text);
  const layout = new Layout(source.bytes, indent);
  try {
    check(source, layout);
  } catch (error) {
    // A limit is the lesser fault of a document that is not valid either.
    if (error instanceof RangeError) check(source);
    throw error;
  }
  return typeof text === 'string' ? layout.bytes.toString() : layout.bytes;
}

function check(source: Source, listener?: Listener): void {
  const fault = firstFault(source, listener);
  if (fault) throw syntaxError(source, fault);
}

function firstFault({ bytes, malformed }: Source, listener?: Listener): Fault | undefined {
  const fault = scan(bytes, listener);
  if (malformed === undefined || (fault && fault.offset < bytes.length)) return fault;
  return new Fault(bytes.length, 'a character');
}
