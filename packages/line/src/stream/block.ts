// A chunk is any run of bytes, and a block is a chunk of whole lines. Either is only lent: its memory may be filled
// again once the next is asked for, so whatever is held longer is copied. Allocating for each costs more than reading.

export const LF = 0x0a;
export const CR = 0x0d;

/** The byte order mark of UTF-8. */
export const MARK = /* @__PURE__ */ Buffer.of(0xef, 0xbb, 0xbf);

/** The size at which work is done: large enough to spread its overhead, and small enough to stay in the cache. */
export const BLOCK_BYTES = 64 * 1024;

/** Turns bytes into text. */
export type Decode = (bytes: Buffer) => string;

/** Where a line starts, and where the next one does. */
export type Span = readonly [start: number, next: number];

/** Is asked about each line of a block in turn, whose content runs from `start` to `end`. */
export type LineTest = (start: number, end: number, index: number) => boolean;

/** Goes past `count` endings, or else to the end of the chunk, and tells how many it passed. */
export function advance(chunk: Buffer, from: number, count: number): [offset: number, passed: number] {
  let offset = from;
  for (let passed = 0; passed < count; passed++) {
    offset = chunk.indexOf(LF, offset) + 1;
    if (offset === 0) return [chunk.length, passed];
  }
  return [offset, count];
}

/** The byte order mark of the first chunk of a text, which may be empty, and the rest. */
export function splitMark(chunk: Buffer): [mark: Buffer, rest: Buffer] {
  const length = MARK.equals(chunk.subarray(0, MARK.length)) ? MARK.length : 0;
  return [MARK.subarray(0, length), chunk.subarray(length)];
}

/** Whether a chunk stops in the middle of a line. */
export function isOpen(chunk: Buffer): boolean {
  return chunk.length > 0 && chunk[chunk.length - 1] !== LF;
}

export function terminated(block: Buffer): Buffer {
  return isOpen(block) ? Buffer.concat([block, Buffer.of(LF)]) : block;
}

/** Where the line that holds an offset is followed by the next. */
export function nextLine(block: Buffer, offset: number): number {
  return block.indexOf(LF, offset) + 1 || block.length;
}

/** Where the content stops of the line that runs up to `next`. */
export function contentEnd(block: Buffer, next = block.length): number {
  return block[next - 1] !== LF ? next : block[next - 2] === CR ? next - 2 : next - 1;
}

export function eachLine(block: Buffer, visit: (start: number, end: number, next: number) => void): void {
  for (let start = 0; start < block.length; ) {
    const next = nextLine(block, start);
    visit(start, contentEnd(block, next), next);
    start = next;
  }
}

/** The content of each line. One decoding and one split are several times quicker than decoding line by line. */
export function contentsOf(block: Buffer, decode: Decode): string[] {
  const contents = decode(block).split(block.includes(CR) ? /\r?\n/ : '\n');
  if (!isOpen(block)) contents.pop();
  return contents;
}

/** The ending of each line. */
export function endingsOf(block: Buffer): string[] {
  const endings: string[] = [];
  eachLine(block, (_, end, next) => endings.push(next - end === 2 ? '\r\n' : next > end ? '\n' : ''));
  return endings;
}

/** One character a byte, so that string methods work on any bytes and compare them in order. */
export function asLatin1(bytes: Buffer): string {
  return bytes.toString('latin1');
}

export function spansWhere(block: Buffer, test: LineTest): Span[] {
  const spans: Span[] = [];
  let index = 0;
  eachLine(block, (start, end, next) => {
    if (test(start, end, index++)) spans.push([start, next]);
  });
  return spans;
}

/** Joins the spans that follow one another. */
export function runsOf(spans: readonly Span[]): Span[] {
  const runs: [number, number][] = [];
  for (const [start, next] of spans) {
    const run = runs.at(-1);
    if (run?.[1] === start) run[1] = next;
    else runs.push([start, next]);
  }
  return runs;
}

/** The given lines of a block, in the order given. */
export function only(block: Buffer, spans: readonly Span[]): Buffer {
  const pieces = runsOf(spans).map(([start, next]) => block.subarray(start, next));
  return pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
}

/** The runs of lines between the given ones, which are in order. */
export function gaps(block: Buffer, spans: readonly Span[]): Span[] {
  const before = spans.map(([start], at): Span => [spans[at - 1]?.[1] ?? 0, start]);
  before.push([spans.at(-1)?.[1] ?? 0, block.length]);
  return before.filter(([start, next]) => start < next);
}
