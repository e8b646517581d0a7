import { MAX_WHOLE_BYTES } from '../file/chunks.ts';
import { type Encoding, markOf, NO_NUL, unreadable } from './encoding.ts';

const [LF, CR] = [0x0a, 0x0d];
const NOTHING = /* @__PURE__ */ Buffer.alloc(0);

/** Options of {@link Transcoder}. */
export interface TranscoderOptions {
  /** Leaves in the byte order mark of UTF-8. */
  keepMark?: boolean | undefined;
  /** Leaves each CR as it is, even in a text that has no LF. */
  keepCr?: boolean | undefined;
}

/**
 * Turns text, a chunk at a time, into UTF-8 that can be split at LF. A byte order mark selects UTF-8 or UTF-16 and is
 * dropped, and in a text with no LF at all each CR becomes one. Any other chunk is given back as it is, uncopied.
 *
 * @example
 * ```ts
 * const transcoder = new Transcoder('export.txt');
 * const chunks = [transcoder.push(Buffer.from('\ufeffweb\rdb\r', 'utf16le')), transcoder.end()];
 * Buffer.concat(chunks).toString(); // => 'web\ndb\n'
 * transcoder.encoding; // => 'utf16le'
 * ```
 */
export class Transcoder {
  readonly #name: string;
  readonly #keepMark: boolean;
  #encoding: Encoding | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The first bytes, while they may yet grow into a mark. */
  #head = NOTHING;
  /** All from the first CR on, until an LF shows that CR is not the ending. */
  #held: Buffer[] | undefined;
  #heldBytes = 0;
  #endsInCr = false;

  /** @param name - How errors name the text. */
  constructor(name: string, { keepMark = false, keepCr = false }: TranscoderOptions = {}) {
    this.#name = name;
    this.#keepMark = keepMark;
    this.#held = keepCr ? undefined : [];
  }

  /** That of the input, once anything has come out. */
  get encoding(): Encoding {
    return this.#encoding ?? 'utf8';
  }

  /** Whether the lines of the input ended in CR alone, once {@link end} has been called. */
  get endsInCr(): boolean {
    return this.#endsInCr;
  }

  /**
   * Takes the next chunk, and gives what is ready, which may be nothing.
   *
   * @throws TypeError for UTF-32, and for UTF-16 that is not valid or plainly lacks its mark.
   */
  push(chunk: Uint8Array): Buffer {
    return this.#withEndings(this.#decode(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length), false));
  }

  /** Gives what is left when the input has ended. */
  end(): Buffer {
    const last = this.#withEndings(this.#decode(NOTHING, true));
    const held = Buffer.concat(this.#held ?? []);
    this.#held = undefined;
    this.#endsInCr = held.length > 0;
    for (let at = 0; at < held.length; at++) if (held[at] === CR) held[at] = LF;
    return last.length === 0 ? held : Buffer.concat([last, held]);
  }

  #decode(chunk: Buffer, isLast: boolean): Buffer {
    const bytes = this.#encoding ? chunk : this.#begin(chunk, isLast);
    try {
      return this.#decoder ? Buffer.from(this.#decoder.decode(bytes, { stream: !isLast })) : bytes;
    } catch {
      throw unreadable(this.#name, 'it has a UTF-16 byte order mark, but is not valid UTF-16');
    }
  }

  #begin(chunk: Buffer, isLast: boolean): Buffer {
    const head = this.#head.length === 0 ? chunk : Buffer.concat([this.#head, chunk]);
    if (!isLast && /^(|ff|fffe|fffe00|00|0000|0000fe|ef|efbb|fe)$/.test(head.toString('hex', 0, 4))) {
      this.#head = Buffer.from(head);
      return NOTHING;
    }
    const { mark, encoding = 'utf8' } = markOf(head, this.#name);
    this.#encoding = encoding;
    if (mark.length === 0 && isWide(head)) throw unreadable(this.#name, NO_NUL);
    if (encoding === 'utf8') return this.#keepMark ? head : head.subarray(mark.length);
    this.#decoder = new TextDecoder(encoding.replace('utf', 'utf-'), { fatal: true, ignoreBOM: true });
    return head.subarray(mark.length);
  }

  #withEndings(bytes: Buffer): Buffer {
    const held = this.#held;
    if (!held) return bytes;
    if (bytes.includes(LF)) {
      this.#held = undefined;
      return held.length === 0 ? bytes : Buffer.concat([...held, bytes]);
    }
    const from = held.length > 0 ? 0 : bytes.indexOf(CR);
    if (from < 0) return bytes;
    this.#heldBytes += bytes.length - from;
    if (this.#heldBytes > MAX_WHOLE_BYTES) {
      throw unreadable(this.#name, 'with lines that end in CR alone, it must be at most 256 MiB');
    }
    held.push(Buffer.from(bytes.subarray(from)));
    return bytes.subarray(0, from);
  }
}

/** Whether the start is Latin letters and a line ending in UTF-16. A list with a NUL after each item is not. */
function isWide(head: Buffer): boolean {
  const [run = ''] = /^(?:[^\0]\0){3,}|^(?:\0[^\0]){3,}/.exec(head.toString('latin1', 0, 4096)) ?? [];
  return /[\r\n]/.test(run);
}
