import { excerpt, restated } from './call.ts';
import { listIn, type Message } from './message.ts';

/**
 * The whole of what a successful response stands for. It throws at once if the head shows it not to be. A
 * `Content-Encoding` is part of the content, as for curl: a published checksum is of those bytes.
 */
export function contentOf(message: Message): AsyncIterable<Uint8Array> {
  const { status } = message;
  if (status < 200 || status > 299) throw new Error(`the status must be 2xx, got ${status}`);
  const size = wholeSize(message);
  const content = listIn(message, 'transfer-encoding').reduceRight(decoded, message.body);
  return size === undefined ? content : counted(content, size);
}

/** No range is ever asked for, but a cache may send one. It will do only if it is all of the content. */
function wholeSize({ status, headers }: Message): number | undefined {
  const [range = ''] = headers.get('content-range') ?? [];
  const [, first = 0, last = Number.NaN, size = Number.NaN] = (
    /^bytes[ =](\d+)-(\d+)\/(\d+|\*)$/i.exec(range) ?? []
  ).map(Number);
  if (first === 0 && last === size - 1) return size;
  // 226 is the difference from another version. With any other status, a range counts only if it leaves something out.
  const isPart = status === 206 || status === 226 || first > 0 || last < size - 1;
  if (!isPart) return undefined;
  throw new Error(
    `the reply must be the whole content, got a part (status ${status}${range && `, ${excerpt(range)}`})`,
  );
}

async function* counted(chunks: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Uint8Array, void> {
  let count = 0;
  for await (const chunk of chunks) {
    count += chunk.length;
    yield chunk;
  }
  if (count !== size) throw new Error(`the reply must have the ${size} bytes of its range, got ${count}`);
}

function decoded(chunks: AsyncIterable<Uint8Array>, coding: string): AsyncIterable<Uint8Array> {
  if (coding === 'chunked' || coding === 'identity') return chunks;
  if (!['gzip', 'x-gzip', 'deflate'].includes(coding)) {
    throw new Error(`the transfer coding must be chunked, gzip or deflate, got ${excerpt(coding)}`);
  }
  return (async function* () {
    try {
      const decoder = process.getBuiltinModule('node:zlib').createUnzip();
      // A failure of either side also reaches whoever reads the decoder.
      yield* process.getBuiltinModule('node:stream').pipeline(chunks, decoder, () => {});
    } catch (error) {
      const cause = error as NodeJS.ErrnoException;
      throw cause.errno === undefined ? cause : restated(`the reply is not whole ${coding} (${cause.message})`, cause);
    }
  })();
}
