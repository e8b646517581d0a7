import { checkDepth, checkIndent, type IndentOptions } from '../indentation.ts';
import { kindOf } from '../refusal.ts';
import { type JsonValue, Serialiser } from './serialiser.ts';
import { drained } from './stream.ts';

/**
 * Writes JSON of any size a piece at a time, keeping only the stack of open containers. Each call writes at once,
 * commas included, and each finished top-level value is followed by a newline, so that several make NDJSON.
 *
 * Nothing is guessed or cleaned. A call that would make the output invalid or lose data throws before it writes, and
 * leaves the writer usable: a `RangeError` for NaN, the infinities and nesting beyond the limit, and otherwise a
 * `TypeError`.
 *
 * @example
 * ```ts
 * let json = '';
 * const writer = new JsonWriter((chunk) => (json += chunk));
 * writer.beginObject().field('inode', 2n ** 63n).beginArray('hosts');
 * for (const name of ['web1', 'web2']) {
 *   writer.value({ name });
 *   await writer.drain();
 * }
 * writer.endAll();
 * json; // => '{"inode":9223372036854775808,"hosts":[{"name":"web1"},{"name":"web2"}]}\n'
 * ```
 */
export class JsonWriter {
  readonly #sink: NodeJS.WritableStream | ((chunk: string) => void);
  readonly #serialiser: Serialiser;
  readonly #isIndented: boolean;
  /** The bracket that each open container waits for. */
  readonly #closers: ('}' | ']')[] = [];
  /** Whether the innermost container has nothing in it yet. Every other holds at least that one. */
  #isEmpty = false;
  #wasRefused = false;

  /**
   * Makes a writer whose output is compact or, with `indent`, laid out as by {@link pretty}.
   *
   * @param sink - A stream, or a function to call with each piece of text.
   */
  constructor(sink: NodeJS.WritableStream | ((chunk: string) => void), { indent }: IndentOptions = {}) {
    if (indent !== undefined) checkIndent(indent);
    this.#sink = sink;
    this.#serialiser = new Serialiser(indent);
    this.#isIndented = indent !== undefined;
  }

  /** The number of containers that are open. */
  get depth(): number {
    return this.#closers.length;
  }

  /** Opens an object. It needs a key inside another object, and takes none anywhere else. */
  beginObject(key?: string): this {
    return this.#begin(key, '{', '}');
  }

  /** Opens an array. It needs a key inside an object, and takes none anywhere else. */
  beginArray(key?: string): this {
    return this.#begin(key, '[', ']');
  }

  /** Writes a member of the open object. */
  field(key: string, value: JsonValue): this {
    return this.#add(this.#lead() + this.#label(key), value);
  }

  /** Writes an element of the open array, or a whole value at the top level. */
  value(value: JsonValue): this {
    this.#checkNeedsNoKey();
    return this.#add(this.#lead(), value);
  }

  /** Closes the innermost container. */
  end(): this {
    const closer = this.#closers.at(-1);
    if (!closer) throw new TypeError('Cannot end a container: one must be open, got none');
    const outside = this.depth - 1;
    this.#complete(this.#isEmpty ? closer : this.#serialiser.lineBreak(outside) + closer, outside);
    this.#closers.pop();
    return this;
  }

  /** Closes every open container. It does not end the sink. */
  endAll(): this {
    while (this.depth > 0) this.end();
    return this;
  }

  /**
   * Waits until a stream wants more, and rejects with the stream's error if it has failed. Await it between records,
   * or a slow reader will make the stream hold them all.
   */
  async drain(): Promise<void> {
    if (typeof this.#sink !== 'function') await drained(this.#sink, this.#wasRefused);
  }

  #begin(key: string | undefined, opener: string, closer: '}' | ']'): this {
    if (key === undefined) this.#checkNeedsNoKey();
    if (this.#isIndented) checkDepth(this.depth + 1);
    this.#write(this.#lead() + (key === undefined ? '' : this.#label(key)) + opener);
    this.#closers.push(closer);
    this.#isEmpty = true;
    return this;
  }

  #add(lead: string, value: JsonValue): this {
    this.#complete(lead + this.#serialiser.value(value, this.depth), this.depth);
    return this;
  }

  /** Writes the text that ends a value inside `depth` containers. */
  #complete(text: string, depth: number): void {
    this.#write(depth === 0 ? `${text}\n` : text);
    this.#isEmpty = false;
  }

  /** What separates the next member or element from all that came before. */
  #lead(): string {
    if (this.depth === 0) return '';
    return (this.#isEmpty ? '' : ',') + this.#serialiser.lineBreak(this.depth);
  }

  #label(key: string): string {
    if (typeof key !== 'string') throw new TypeError(`Cannot write a key: it must be a string, got ${kindOf(key)}`);
    if (this.#closers.at(-1) !== '}') {
      throw new TypeError(`Cannot write a key: only a member of an object has one, got ${JSON.stringify(key)}`);
    }
    return this.#serialiser.label(key);
  }

  #checkNeedsNoKey(): void {
    if (this.#closers.at(-1) === '}') throw new TypeError('Cannot write a member: it needs a key, got none');
  }

  #write(text: string): void {
    const sink = this.#sink;
    if (typeof sink === 'function') sink(text);
    else this.#wasRefused = sink.write(text) === false;
  }
}
