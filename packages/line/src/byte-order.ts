import { BLOCK_BYTES, contentEnd, LF } from './stream/block.ts';

/** Where the content of each line is. */
interface Layout {
  text: DataView;
  starts: Int32Array;
  ends: Int32Array;
}

/** As many as a number holds exactly, with three bits to spare for how many of them there are. */
const KEY_BYTES = 6;

const PREFETCH_LINES = 256;

/** Fewer lines are put in order by insertion. */
const MIN_PARTITION = 12;

/**
 * Sorts blocks of lines by the bytes of their contents, stably, and gives them as blocks. Comparing lines would
 * go over a shared start, such as a log's date, again and again. So this is a quicksort by the next few bytes of each
 * line as a number, which goes on to the following bytes only among the lines that agree so far.
 */
export function* inByteOrder(
  blocks: Buffer[],
  count: number,
  { reverse = false, unique = false }: { reverse?: boolean | undefined; unique?: boolean | undefined },
): Generator<Buffer, void> {
  if (count === 0) return;
  const size = blocks.reduce((sum, block) => sum + block.length, 0);
  // The room at the end takes a key's read past the last line, each block of the result, and a byte of `prefetch`.
  const text = Buffer.concat(blocks.splice(0), size + 1 + BLOCK_BYTES + 1);
  const [starts, ends] = [new Int32Array(count + 1), new Int32Array(count)];
  for (let line = 0, next = 0; line < count; line++) {
    next = text.indexOf(LF, next) + 1 || size;
    starts[line + 1] = next;
    ends[line] = contentEnd(text, next);
  }
  // The last line gets an LF only now, so that a CR before it stays part of the content.
  text[size] = LF;
  if (ends.at(-1) === size) starts[count] = size + 1;
  const lines = { text: new DataView(text.buffer, text.byteOffset, text.length), starts, ends };
  const order = sorted(lines, reverse, unique);

  const room = size + 1;
  let filled = room;
  for (let at = 0; at < count; at++) {
    if (at % PREFETCH_LINES === 0) prefetch(lines, order, at, Math.min(at + PREFETCH_LINES, count), 0);
    const line = order[at] as number;
    if (line < 0) continue;
    const [start, next] = [starts[line] as number, starts[line + 1] as number];
    if (filled + next - start > room + BLOCK_BYTES) {
      yield text.subarray(room, filled);
      filled = room;
    }
    if (next - start > BLOCK_BYTES) yield text.subarray(start, next);
    else {
      text.copyWithin(filled, start, next);
      filled += next - start;
    }
  }
  yield text.subarray(room, filled);
}

/** The numbers of the lines in order, with -1 for a repeat that is not wanted. */
function sorted(lines: Layout, reverse: boolean, unique: boolean): Int32Array {
  const { starts, ends } = lines;
  const order = ends.map((_, line) => line);
  const keys = new Float64Array(order.length);
  // Each is a run of lines that agree in so many bytes.
  const runs = [0, order.length, 0];
  while (runs.length > 0) {
    const [known, to, from] = [runs.pop() as number, runs.pop() as number, runs.pop() as number];
    if (to - from < 64 * PREFETCH_LINES) prefetch(lines, order, from, to, known);
    const depth = sharedLength(lines, order, from, to, known);
    fillKeys(lines, order, keys, from, to, depth, reverse ? -1 : 1);
    sortByKeys(keys, order, from, to);
    for (let first = from, next = from + 1; first < to; first = next++) {
      while (next < to && keys[next] === keys[first]) next++;
      if (next - first === 1) continue;
      const line = order[first] as number;
      if ((ends[line] as number) - (starts[line] as number) > depth + KEY_BYTES)
        runs.push(first, next, depth + KEY_BYTES);
      else {
        const equal = order.subarray(first, next).sort();
        if (unique) equal.fill(-1, 1);
      }
    }
  }
  return order;
}

/** Brings lines into the cache. In a loop that does nothing else, the processor waits for many at once. */
function prefetch({ text, starts }: Layout, order: Int32Array, from: number, to: number, depth: number): void {
  let seen = 0;
  for (let at = from; at < to; at++) {
    const start = (starts[Math.max(order[at] as number, 0)] as number) + depth;
    seen |= text.getUint8(start) | text.getUint8(start + 64);
  }
  // The result must go somewhere, or the compiler drops the loop.
  text.setUint8(text.byteLength - 1, seen);
}

/** How far a run of lines agrees at least, by fours of bytes. Reaching a line costs more than reading on in it. */
function sharedLength(
  { text, starts, ends }: Layout,
  order: Int32Array,
  from: number,
  to: number,
  known: number,
): number {
  const model = starts[order[from] as number] as number;
  let shared = text.byteLength;
  for (let at = from; at < to && shared > known; at++) {
    const line = order[at] as number;
    const start = starts[line] as number;
    const last = Math.min(shared, (ends[line] as number) - start) - 4;
    let length = known;
    while (length <= last && text.getInt32(start + length, true) === text.getInt32(model + length, true)) length += 4;
    shared = length;
  }
  return shared;
}

function fillKeys(
  { text, starts, ends }: Layout,
  order: Int32Array,
  keys: Float64Array,
  from: number,
  to: number,
  depth: number,
  sign: number,
): void {
  for (let at = from; at < to; at++) {
    const line = order[at] as number;
    const start = (starts[line] as number) + depth;
    keys[at] = sign * keyOf(text, start, (ends[line] as number) - start);
  }
}

/** Six bytes, with zeros for those that the line lacks, and then how many it has: 7 if there are more. */
function keyOf(text: DataView, start: number, left: number): number {
  const bytes = text.getUint32(start) * 0x10000 + text.getUint16(start + 4);
  if (left >= KEY_BYTES) return bytes * 8 + (left > KEY_BYTES ? KEY_BYTES + 1 : KEY_BYTES);
  const beyond = left <= 2 ? 0x1000000 * (1 << (24 - 8 * left)) : 1 << (48 - 8 * left);
  return Math.floor(bytes / beyond) * beyond * 8 + left;
}

/** A quicksort that sets equal keys aside. Its pivots are random, so that no input is slow. */
function sortByKeys(keys: Float64Array, order: Int32Array, start: number, end: number): void {
  let [from, to] = [start, end];
  while (to - from >= MIN_PARTITION) {
    const pivot = keys[from + Math.floor(Math.random() * (to - from))] as number;
    let [less, more] = [from, to];
    for (let at = from; at < more; ) {
      const key = keys[at] as number;
      if (key < pivot) swap(keys, order, less++, at++);
      else if (key > pivot) swap(keys, order, at, --more);
      else at++;
    }
    // Only the smaller side takes a call, which keeps the stack short.
    if (less - from < to - more) {
      sortByKeys(keys, order, from, less);
      from = more;
    } else {
      sortByKeys(keys, order, more, to);
      to = less;
    }
  }
  for (let next = from + 1; next < to; next++) {
    for (let at = next; at > from && (keys[at - 1] as number) > (keys[at] as number); at--)
      swap(keys, order, at - 1, at);
  }
}

function swap(keys: Float64Array, order: Int32Array, a: number, b: number): void {
  const key = keys[a] as number;
  const line = order[a] as number;
  keys[a] = keys[b] as number;
  order[a] = order[b] as number;
  keys[b] = key;
  order[b] = line;
}
