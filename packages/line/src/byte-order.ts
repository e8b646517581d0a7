import { BLOCK_BYTES, contentEnd, LF } from './stream/block.ts';

/** As many as a number holds exactly, with three bits to spare for how many of them there are. */
const KEY_BYTES = 6;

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
  const size = blocks.reduce((sum, block) => sum + block.length, 0);
  // The room at the end takes a key's read past the last line, and then each block of the result.
  const text = Buffer.concat(blocks.splice(0), size + 1 + BLOCK_BYTES);
  const [starts, ends] = [new Int32Array(count + 1), new Int32Array(count)];
  for (let line = 0, next = 0; line < count; line++) {
    next = text.indexOf(LF, next) + 1 || size;
    starts[line + 1] = next;
    ends[line] = contentEnd(text, next);
  }
  // The last line gets an LF only now, so that a CR before it stays part of the content.
  text[size] = LF;
  if (ends.at(-1) === size) starts[count] = size + 1;
  const order = sorted(new DataView(text.buffer, text.byteOffset), starts, ends, reverse, unique);

  const room = size + 1;
  let filled = room;
  for (const line of order) {
    if (line < 0) continue;
    const [start, next] = [starts[line] as number, starts[line + 1] as number];
    if (filled + next - start > text.length) {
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
function sorted(text: DataView, starts: Int32Array, ends: Int32Array, reverse: boolean, unique: boolean): Int32Array {
  const order = ends.map((_, line) => line);
  const keys = new Float64Array(order.length);
  // Each is a run of lines that agree in so many bytes.
  const runs = [0, order.length, 0];
  while (runs.length > 0) {
    const [depth, to, from] = [runs.pop() as number, runs.pop() as number, runs.pop() as number];
    for (let at = from; at < to; at++) {
      const line = order[at] as number;
      const start = (starts[line] as number) + depth;
      const key = keyOf(text, start, (ends[line] as number) - start);
      keys[at] = reverse ? -key : key;
    }
    sortByKeys(keys, order, from, to);
    for (let first = from, next = from + 1; first < to; first = next++) {
      while (next < to && keys[next] === keys[first]) next++;
      if (next - first === 1) continue;
      if (Math.abs(keys[first] as number) % 8 > KEY_BYTES) runs.push(first, next, depth + KEY_BYTES);
      else {
        const equal = order.subarray(first, next).sort();
        if (unique) equal.fill(-1, 1);
      }
    }
  }
  return order;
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
