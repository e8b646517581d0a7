// JavaScript has no vector instructions, and `indexOf` stops at every copy of the first byte that it looks for. So a
// long input is searched by the few loops of vector.wat, a block at a time.
import { advance, BLOCK_BYTES } from '../stream/block.ts';
import { VECTOR } from './vector.generated.ts';

/** As much of it as is used. Node has none under `--jitless`. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Omit<Loops, 'memory'> & { memory: { buffer: ArrayBuffer } } };
};

interface Loops {
  memory: Buffer;
  count(at: number, end: number): number;
  find(at: number, end: number, word: number, size: number): number;
}

/** The memory has room for what a file is read into, then for a copy of any other block, and then for a word. */
export const CHUNK_BYTES = 256 * 1024;
const COPY_AT = CHUNK_BYTES;
const WORD_AT = COPY_AT + BLOCK_BYTES + 1;

/** A longer word could take this many steps at each byte, and `indexOf` skips well with it. */
const MAX_WORD_BYTES = 32;

/** Less is not worth a copy. */
const MIN_BYTES = 16 * 1024;

/** `null` once they have proved impossible to make. */
let made: Loops | null | undefined;

let isLent = false;

/** Lends the place into which a long file is best read, unless another is being read there. */
export function borrowRoom(): { room: Buffer; giveBack(): void } | undefined {
  const room = isLent ? undefined : loops()?.memory.subarray(0, CHUNK_BYTES);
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

/** Gives the `indexOf` of a word in a block, which holds only until another block is searched or counted. */
export function searcher(block: Buffer, word: Buffer): (from: number) => number {
  const at = word.length > 0 && word.length <= MAX_WORD_BYTES ? placeOf(block) : undefined;
  if (at === undefined) return (from) => block.indexOf(word, from);
  const { memory, find } = made as Loops;
  memory.set(word, WORD_AT);
  return (from) => Math.max(-1, find(at + from, at + block.length, WORD_AT, word.length) - at);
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
    const { memory, count, find } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(VECTOR, 'base64')))
      .exports;
    return { memory: Buffer.from(memory.buffer), count, find };
  } catch {
    // The processor has no vectors, or `ulimit -v` leaves no room for the addresses that an instance reserves.
    return null;
  }
}
