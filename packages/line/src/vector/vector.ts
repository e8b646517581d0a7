// JavaScript has no vector instructions, and `indexOf` stops at every copy of the first byte that it looks for. So a
// long input is searched by the few loops of vector.wat, a block at a time.
import { advance, BLOCK_BYTES } from '../block.ts';
import { VECTOR } from './vector.generated.ts';

/** As much of it as is used. Node has none under `--jitless`. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Omit<Loops, 'memory'> & { memory: { buffer: ArrayBuffer } } };
};

interface Loops {
  memory: Uint8Array;
  count(length: number): number;
  find(from: number, length: number, word: number, size: number): number;
}

/** A block may be a byte longer than its size, and a load 15 more. */
const WORD_AT = BLOCK_BYTES + 32;

/** A longer word could take this many steps at each byte, and `indexOf` skips well with it. */
const MAX_WORD_BYTES = 32;

/** Less is not worth a copy. */
const MIN_BYTES = 16 * 1024;

/** `null` once they have proved impossible to make. */
let made: Loops | null | undefined;

export function countEndings(chunk: Buffer): number {
  let endings = 0;
  for (let from = 0; from < chunk.length; from += BLOCK_BYTES) {
    const block = chunk.subarray(from, from + BLOCK_BYTES);
    endings += loopsOver(block)?.count(block.length) ?? advance(block, 0, block.length)[1];
  }
  return endings;
}

/** Gives the `indexOf` of a word in a block, which holds only until another block is searched or counted. */
export function searcher(block: Buffer, word: Buffer): (from: number) => number {
  const loops = word.length > 0 && word.length <= MAX_WORD_BYTES ? loopsOver(block) : undefined;
  if (!loops) return (from) => block.indexOf(word, from);
  loops.memory.set(word, WORD_AT);
  return (from) => loops.find(from, block.length, WORD_AT, word.length);
}

function loopsOver(block: Buffer): Loops | undefined {
  if (block.length < MIN_BYTES || block.length > BLOCK_BYTES + 1) return undefined;
  if (made === undefined) made = instantiate();
  made?.memory.set(block);
  made?.memory.fill(0, block.length, block.length + 16);
  return made ?? undefined;
}

function instantiate(): Loops | null {
  try {
    const { memory, count, find } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(VECTOR, 'base64')))
      .exports;
    return { memory: new Uint8Array(memory.buffer), count, find };
  } catch {
    // The processor has no vectors, or `ulimit -v` leaves no room for the addresses that an instance reserves.
    return null;
  }
}
