import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { appendContent, withEditLock, writeContent } from '@shellac/fs/internal';
import { toBytes, toFsPath } from '@shellac/path';
import { advance, BLOCK_BYTES, CR, contentEnd, isOpen, splitMark } from '../stream/block.ts';
import { isWide } from '../stream/form.ts';
import { blocksOfSync } from '../stream/splitter.ts';

/** Bytes to put in place of those from `start` up to `end`. */
export interface Splice {
  start: number;
  end: number;
  bytes: Buffer;
}

/** A file that is open to be edited. It is read through one descriptor, and never held in memory. */
export class Document {
  readonly path: string;
  readonly size: number;
  /** Where line 1 starts: after any byte order mark. */
  readonly start: number;
  readonly #fd: number;

  private constructor(path: string, fd: number) {
    const stats = fstatSync(fd);
    if (!stats.isFile()) throw new Error(`Cannot edit ${JSON.stringify(path)}: it must be a regular file`);
    this.path = path;
    this.size = stats.size;
    this.#fd = fd;
    const head = this.#read(0, BLOCK_BYTES);
    this.start = splitMark(head)[0].length;
    if (isWide(head)) this.#refuse('it is UTF-16 or UTF-32');
    if (this.#isOpenAt(this.size)) this.checkEndings();
  }

  static open(path: string): Document {
    // Without O_NONBLOCK, a named pipe would be waited for before it could be refused.
    const fd = openSync(toFsPath(path), constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      return new Document(path, fd);
    } catch (error) {
      closeSync(fd);
      throw error;
    }
  }

  /** Keeps a file open, and other editors out, while `use` runs. */
  static with<Result>(path: string, use: (document: Document) => Result): Result {
    return withEditLock(path, () => {
      const document = Document.open(path);
      try {
        return use(document);
      } finally {
        document.close();
      }
    });
  }

  close(): void {
    closeSync(this.#fd);
  }

  /** The ending that a new line takes: that of the first. */
  get ending(): string {
    const [next] = this.skip(this.start, 1);
    return next - this.contentEnd(next) === 2 ? '\r\n' : '\n';
  }

  *chunks(start: number, end = Infinity): Generator<Buffer, void> {
    const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
    for (let position = start; position < end; ) {
      const length = readSync(this.#fd, buffer, 0, Math.min(BLOCK_BYTES, end - position), position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  }

  /** Each block of lines, with its offset. */
  *blocks(): Generator<[block: Buffer, offset: number], void> {
    let offset = this.start;
    for (const block of blocksOfSync(this.chunks(offset))) {
      yield [block, offset];
      offset += block.length;
    }
  }

  /** Goes past `count` lines, or else to the end, and tells how many it passed. */
  skip(from: number, count: number): [offset: number, passed: number] {
    let [offset, passed] = [from, 0];
    for (const chunk of this.chunks(from)) {
      const [length, endings] = advance(chunk, 0, count - passed);
      offset += length;
      passed += endings;
      if (passed === count) return [offset, passed];
    }
    return [offset, passed + Number(offset > from && this.#isOpenAt(offset))];
  }

  /** Where the content stops of the line that runs up to `next`. */
  contentEnd(next: number): number {
    const from = Math.max(next - 2, this.start);
    return from + contentEnd(this.#read(from, next));
  }

  /** Text in which each newline is the file's ending. */
  encode(text: string): Buffer {
    return toBytes(text.includes('\n') && this.ending === '\r\n' ? text.replace(/\r?\n/g, '\r\n') : text);
  }

  /** Makes `text` a line at the offset where one starts, or at the end. */
  insertion(offset: number, text: string): Splice {
    return { start: offset, end: offset, bytes: this.encode(`${this.#isOpenAt(offset) ? '\n' : ''}${text}\n`) };
  }

  /** The content as it would be. */
  *spliced({ start, end, bytes }: Splice): Generator<Buffer, void> {
    yield* this.chunks(0, start);
    yield bytes;
    yield* this.chunks(end);
  }

  isSameAfter({ start, end, bytes }: Splice): boolean {
    return end - start === bytes.length && this.#read(start, end).equals(bytes);
  }

  /** @param action - What a dry run calls the change. */
  apply(action: string, splice: Splice, { dryRun }: ChangeOptions): void {
    if (splice.start === this.size) appendContent(action, this.path, splice.bytes, { dryRun });
    else writeContent(action, this.path, this.spliced(splice), { dryRun });
  }

  /** Puts what `revised` makes of each block in its place, and tells whether any was different. */
  revise(action: string, revised: (block: Buffer) => Buffer, { dryRun }: ChangeOptions): boolean {
    const blocks = this.blocks();
    function* content(before: Iterable<Buffer>, first: Buffer): Generator<Buffer, void> {
      yield* before;
      yield first;
      for (const [block] of blocks) yield revised(block);
    }
    // Writing starts at the first difference and takes over the same iterator, so that each line is tested once.
    for (const [block, offset] of blocks) {
      const first = revised(block);
      if (first === block || first.equals(block)) continue;
      writeContent(action, this.path, content(this.chunks(0, offset), first), { dryRun });
      return true;
    }
    return false;
  }

  /**
   * Refuses a file whose only line may be several that end in CR. With an LF at its end it may as well be the log of a
   * progress bar, so that file can be opened and added to.
   */
  checkEndings(): void {
    const [next] = this.skip(this.start, 1);
    if (next < this.size) return;
    for (const chunk of this.chunks(this.start, this.contentEnd(next) - 1)) {
      if (chunk.includes(CR)) this.#refuse('its lines end in CR alone');
    }
  }

  #refuse(fault: string): never {
    throw new Error(
      `Cannot edit ${JSON.stringify(this.path)}: ${fault}, which an edit would corrupt; convert it first`,
    );
  }

  #isOpenAt(offset: number): boolean {
    return offset > this.start && isOpen(this.#read(offset - 1, offset));
  }

  #read(start: number, end: number): Buffer {
    const buffer = Buffer.alloc(end - start);
    return buffer.subarray(0, readSync(this.#fd, buffer, 0, buffer.length, start));
  }
}
