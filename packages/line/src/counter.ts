import { advance, LF } from './block.ts';

// Calling `indexOf` for each line takes twice as long as reading the file does. JavaScript has no vector instructions,
// so long chunks are counted by a few of WebAssembly, 16 bytes at a time.

const PAGE_BYTES = 64 * 1024;

interface Counter {
  page: Uint8Array;
  /** The number of LFs in the page. */
  count(): number;
}

/** As much of it as is used. Node has none under `--jitless`. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: { page: { buffer: ArrayBuffer }; count(): number } };
};

/** `null` once it has proved impossible to make. */
let counter: Counter | null | undefined;

export function countEndings(chunk: Buffer): number {
  let [from, endings] = [0, 0];
  if (chunk.length >= PAGE_BYTES && counter === undefined) counter = createCounter();
  for (; counter && from + PAGE_BYTES <= chunk.length; from += PAGE_BYTES) {
    counter.page.set(chunk.subarray(from, from + PAGE_BYTES));
    endings += counter.count();
  }
  return endings + advance(chunk, from, chunk.length)[1];
}

function createCounter(): Counter | null {
  try {
    const { page, count } = new WebAssembly.Instance(new WebAssembly.Module(assemble())).exports;
    return { page: new Uint8Array(page.buffer), count };
  } catch {
    // The processor has no vectors, or `ulimit -v` leaves no room for the addresses that an instance reserves.
    return null;
  }
}

/** A module that exports one page of memory and one function. */
function assemble(): Uint8Array {
  const sized = (bytes: number[]) => [bytes.length, ...bytes];
  const section = (id: number, ...entries: number[][]) => [id, ...sized([entries.length, ...entries.flat()])];
  const name = (text: string) => sized([...Buffer.from(text)]);
  const [I32, AT, TOTAL] = [0x7f, 0, 1];
  // biome-ignore format: a listing
  const body = [
    1, 2, I32,              // Two locals, which start at 0.
    0x03, 0x40,             // loop
    0x20, AT,               //   local.get
    0xfd, 0x00, 0, 0,       //   v128.load
    0x41, LF,               //   i32.const
    0xfd, 0x0f,             //   i8x16.splat
    0xfd, 0x23,             //   i8x16.eq
    0xfd, 0x64,             //   i8x16.bitmask
    0x69,                   //   i32.popcnt
    0x20, TOTAL,            //   local.get
    0x6a,                   //   i32.add
    0x21, TOTAL,            //   local.set
    0x20, AT,               //   local.get
    0x41, 16,               //   i32.const
    0x6a,                   //   i32.add
    0x22, AT,               //   local.tee
    0x41, 0x80, 0x80, 0x04, //   i32.const PAGE_BYTES
    0x49,                   //   i32.lt_u
    0x0d, 0,                //   br_if
    0x0b,                   // end
    0x20, TOTAL,            // local.get
    0x0b,                   // end
  ];
  return Uint8Array.from([
    ...Buffer.from('\0asm\x01\0\0\0'),
    ...section(1, [0x60, 0, 1, I32]), // The type () => i32,
    ...section(3, [0]), // which the function has.
    ...section(5, [0, 1]), // A memory of one page.
    ...section(7, [...name('page'), 2, 0], [...name('count'), 0, 0]),
    ...section(10, sized(body)),
  ]);
}
