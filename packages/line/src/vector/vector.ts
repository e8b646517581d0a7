// JavaScript has no vector instructions, and `indexOf` stops at every copy of the first byte that it looks for. So a
// long input is searched by the few loops of vector.wat, a block at a time.
import { advance, BLOCK_BYTES, CR, isOpen, LF, type Span } from '../stream/block.ts';
import { VECTOR } from './vector.generated.ts';

/** As much of it as is used. Node has none under `--jitless`. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Pick<Loops, 'count' | 'list'> & { memory: { buffer: ArrayBuffer } } };
};

interface Loops {
  memory: Buffer;
  addresses: Int32Array;
  count(at: number, end: number): number;
  list(at: number, end: number, word: number, size: number, list: number): number;
}

/** Each chunk passes through several generators, which for less than this takes longer than to search it. */
const ROOM_BYTES = 2 * 1024 * 1024;

// The memory has room for a word, for what a file is read into, for a copy of any other block, and for a list of that
// block's lines, which takes 8 bytes for each line of 2 or more.
const WORD_AT = 0;
const ROOM_AT = 4096;
const COPY_AT = ROOM_AT + ROOM_BYTES;
const LIST_AT = COPY_AT + BLOCK_BYTES + 8;

/** A longer word could take this many steps at each byte, and `indexOf` skips well with it. */
const MAX_WORD_BYTES = 32;

/** Less is not worth a copy. */
const MIN_BYTES = 16 * 1024;

/** `null` once they have proved impossible to make. */
let made: Loops | null | undefined;

let isLent = false;

/** Lends the place into which a long file is best read, unless another is being read there. */
export function borrowRoom(): { room: Buffer; giveBack(): void } | undefined {
  const room = isLent ? undefined : loops()?.memory.subarray(ROOM_AT, COPY_AT);
  if (!room) return undefined;
  isLent = true;
  const giveBack = (): void => {
    isLent = false;
  };
  return { room, giveBack };
}

export function countEndings(chunk: Buffer): number {
  let endings = 0;
  for (let from = 0; from < chunk.length; from += BLOCK_BYTES) {
    const block = chunk.subarray(from, from + BLOCK_BYTES);
    const at = placeOf(block);
    const whole = at === undefined ? 0 : block.length & ~15;
    if (at !== undefined) endings += (made as Loops).count(at, at + whole);
    endings += advance(block, whole, block.length)[1];
  }
  return endings;
}

export function countLines(block: Buffer): number {
  return countEndings(block) + Number(isOpen(block));
}

/** Whether {@link listLines} can look for a word. It knows nothing of a line's ending. */
export function isListable(word: Buffer): boolean {
  return word.length > 0 && word.length <= MAX_WORD_BYTES && !word.includes(LF) && !word.includes(CR);
}

/** The lines of a block that hold a word, if the loops are to be used for that block. */
export function listLines(block: Buffer, word: Buffer): Span[] | undefined {
  const at = placeOf(block);
  if (at === undefined) return undefined;
  const { memory, addresses, list } = made as Loops;
  memory.set(word, WORD_AT);
  const end = list(at, at + block.length, WORD_AT, word.length, LIST_AT) / 4;
  const spans: Span[] = [];
  for (let index = LIST_AT / 4; index < end; index += 2) {
    spans.push([(addresses[index] as number) - at, (addresses[index + 1] as number) - at]);
  }
  return spans;
}

/** Where the loops find a block, if they are to be used for it. */
function placeOf(block: Buffer): number | undefined {
  const memory = block.length >= MIN_BYTES && block.length <= BLOCK_BYTES + 1 ? loops()?.memory : undefined;
  if (!memory) return undefined;
  if (block.buffer === memory.buffer) return block.byteOffset;
  memory.set(block, COPY_AT);
  return COPY_AT;
}

function loops(): Loops | null {
  if (made === undefined) made = instantiate();
  return made;
}

function instantiate(): Loops | null {
  try {
    const { memory, count, list } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(VECTOR, 'base64')))
      .exports;
    return { memory: Buffer.from(memory.buffer), addresses: new Int32Array(memory.buffer), count, list };
  } catch {
    // The processor has no vectors, or `ulimit -v` leaves no room for the addresses that an instance reserves.
    return null;
  }
}
