/** What is done with an input whose content is gzip. */
export interface GzipOptions {
  /** Unpacks it. Any other content is read as it is. */
  decompress?: boolean | undefined;
  /** Is told of one that is not unpacked. The default is `process.emitWarning`, for the first of a program. */
  onWarning?: ((message: string) => void) | undefined;
}

/** The two bytes that mark gzip, and its only method. No text starts so. */
const MAGIC = /* @__PURE__ */ Buffer.of(0x1f, 0x8b, 0x08);

const CHUNK_BYTES = 256 * 1024;

let hasWarned = false;

/** The same chunks. If they are gzip, whose lines mean nothing, `warn` is told. */
export async function* watched(
  chunks: AsyncIterable<Buffer>,
  name: string,
  warn: (message: string) => void = warnOnce,
): AsyncGenerator<Buffer, void> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst && isGzip(chunk)) warn(`${name} is compressed with gzip, and is read as it is`);
    isFirst &&= chunk.length === 0;
    yield chunk;
  }
}

/** What chunks hold if they are gzip, of one member or several, and otherwise the chunks themselves. */
export async function* unpacked(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer, void> {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    // A pipe may bring the mark a byte at a time.
    let head = Buffer.alloc(0);
    let isOver = false;
    while (!isOver && head.length < MAGIC.length && head.equals(MAGIC.subarray(0, head.length))) {
      const next = await iterator.next();
      if (next.done) isOver = true;
      else head = Buffer.concat([head, next.value]);
    }
    async function* all(): AsyncGenerator<Buffer, void> {
      yield head;
      if (!isOver) yield* { [Symbol.asyncIterator]: () => iterator };
    }
    yield* isGzip(head) ? inflated(all(), name) : all();
  } finally {
    await iterator.return?.();
  }
}

async function* inflated(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer, void> {
  const { createGunzip } = process.getBuiltinModule('node:zlib');
  const { pipeline } = process.getBuiltinModule('node:stream');
  let [size, unpadded] = [0, 0];
  async function* copies(): AsyncGenerator<Buffer, void> {
    for await (const chunk of chunks) {
      const end = chunk.findLastIndex((byte) => byte !== 0) + 1;
      if (end > 0) unpadded = size + end;
      size += chunk.length;
      // A chunk is only lent, and zlib reads it later.
      yield Buffer.from(chunk);
    }
  }
  try {
    const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
    yield* pipeline(copies(), gunzip, () => {});
    // zlib may stop in silence at what follows the data, which could be lines that were appended.
    if (gunzip.bytesWritten < unpadded) throw new Error('other bytes after it');
  } catch (cause) {
    const { syscall, message } = cause as NodeJS.ErrnoException;
    throw syscall ? cause : new Error(`Cannot unpack ${name}: it must be whole gzip data, got ${message}`, { cause });
  }
}

export function isGzip(head: Buffer): boolean {
  return MAGIC.equals(head.subarray(0, MAGIC.length));
}

function warnOnce(message: string): void {
  if (!hasWarned) process.emitWarning(`${message}; pass { file, decompress: true } to unpack it`);
  hasWarned = true;
}
