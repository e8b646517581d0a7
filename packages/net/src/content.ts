import type { Transform } from 'node:stream';
import { excerpt, restated } from './call.ts';
import { listIn, type Message } from './message.ts';

/** Options of {@link contentOf}. */
interface ContentOptions {
  /** Tells whether the content is meant to be in a coding, as a file named `.gz` is in gzip. */
  isMeant?: (coding: string) => boolean;
}

/** The functions of `node:zlib` that undo each coding. No version has one for `compress`, and only some for `zstd`. */
const DECODERS = /* @__PURE__ */ new Map([
  ['gzip', 'createGunzip'],
  ['deflate', 'createInflate'],
  ['br', 'createBrotliDecompress'],
  ['zstd', 'createZstdDecompress'],
  ['compress', ''],
]);

/** The whole of what a successful response stands for, decoded. It throws at once if the head shows it not to be. */
export function contentOf(message: Message, { isMeant }: ContentOptions = {}): AsyncIterable<Uint8Array> {
  const { status } = message;
  if (status < 200 || status > 299) throw new Error(`the status must be 2xx, got ${status}`);
  const codingsIn = (header: string) => listIn(message, header).map((coding) => coding.replace(/^x-/, ''));
  // Servers also put a charset or `none` in this header, which says nothing about the bytes.
  const content = codingsIn('content-encoding').filter((coding) => DECODERS.has(coding));
  if (content[0] && isMeant?.(content[0])) content.shift();
  const transfer = codingsIn('transfer-encoding').filter((coding) => coding !== 'chunked' && coding !== 'identity');
  const size = wholeSize(message);
  const received = transfer.reduceRight(decoded, message.body);
  return content.reduceRight(decoded, size === undefined ? received : counted(received, size));
}

/** No range is ever asked for, but a cache may send one. It will do only if it is all of the content. */
function wholeSize({ status, headers }: Message): number | undefined {
  const [range = ''] = headers.get('content-range') ?? [];
  const [, first, last, size] = (/^bytes[ =](\d+)-(\d+)\/(\d+|\*)$/i.exec(range) ?? []).map(Number);
  if (first === 0 && last === Number(size) - 1) return size;
  // 226 is the difference from another version.
  if (first === undefined && status !== 206 && status !== 226) return undefined;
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
  const zlib = process.getBuiltinModule('node:zlib') as unknown as Record<string, (() => Transform) | undefined>;
  const create = zlib[DECODERS.get(coding) ?? ''];
  if (!create) throw new Error(`the reply must be in a coding that Node can undo, got ${excerpt(coding)}`);
  return (async function* () {
    try {
      // A failure of either side also reaches whoever reads the decoder.
      yield* process.getBuiltinModule('node:stream').pipeline(chunks, create(), () => {});
    } catch (error) {
      const cause = error as NodeJS.ErrnoException;
      throw cause.errno === undefined ? cause : restated(`the reply is not whole ${coding} (${cause.message})`, cause);
    }
  })();
}
