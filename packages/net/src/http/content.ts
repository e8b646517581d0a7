import type { Transform } from 'node:stream';
import { excerpt, restated } from '../call.ts';
import { listIn, type Message } from './message.ts';

const ZLIB = ['gzip', 'x-gzip', 'deflate'];

/**
 * The whole of what a successful response stands for. It throws at once if the head shows it not to be. A
 * `Content-Encoding` is part of the content, as for curl: a published checksum is of those bytes.
 */
export function contentOf(message: Message): AsyncIterable<Uint8Array> {
  if (!isSuccess(message)) throw new Error(statusRule(message.status));
  const size = wholeSize(message);
  const content = bodyOf(message);
  return size === undefined ? content : counted(content, size);
}

export function isSuccess({ status }: Message): boolean {
  return status >= 200 && status <= 299;
}

export function statusRule(status: number): string {
  return `the status must be 2xx, got ${status}`;
}

/** The body of any response, less the codings of its transfer. */
export function bodyOf(message: Message): AsyncIterable<Uint8Array> {
  return listIn(message, 'transfer-encoding').reduceRight((chunks, coding) => {
    if (coding === 'chunked' || coding === 'identity') return chunks;
    if (ZLIB.includes(coding)) return decoded(chunks, coding);
    throw new Error(`the transfer coding must be chunked, gzip or deflate, got ${excerpt(coding)}`);
  }, message.body);
}

/** Undoes the `Content-Encoding`. Servers put other things there, such as a charset, and those change nothing. */
export function decompressed(body: AsyncIterable<Uint8Array>, message: Message): AsyncIterable<Uint8Array> {
  return listIn(message, 'content-encoding').reduceRight((chunks, coding) => {
    if (ZLIB.includes(coding) || coding === 'br') return decoded(chunks, coding);
    if (!/^(zstd|(x-)?compress)$/.test(coding)) return chunks;
    throw new Error(`the content coding must be gzip, deflate or br, got ${excerpt(coding)}`);
  }, body);
}

/** The size that a response says its content has. */
export function statedSize(message: Message): number | undefined {
  const [length = ''] = message.headers.has('transfer-encoding') ? [] : listIn(message, 'content-length');
  return /^\d+$/.test(length) ? Number(length) : wholeSize(message);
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

async function* decoded(chunks: AsyncIterable<Uint8Array>, coding: string): AsyncGenerator<Uint8Array, void> {
  const source = chunks[Symbol.asyncIterator]();
  const first = await source.next();
  // The reply to HEAD names the coding of a body that it does not have.
  if (first.done) return;
  let failure: unknown;
  async function* all(): AsyncGenerator<Uint8Array, void> {
    try {
      yield first.value;
      yield* { [Symbol.asyncIterator]: () => source };
    } catch (error) {
      failure = error;
    }
  }
  try {
    yield* process.getBuiltinModule('node:stream').pipeline(all(), decoderFor(coding, first.value), () => {});
  } catch (error) {
    failure ??= restated(`the reply is not whole ${coding} (${(error as Error).message})`, error as Error);
  }
  if (failure) throw failure;
}

function decoderFor(coding: string, [start = 0]: Uint8Array): Transform {
  const zlib = process.getBuiltinModule('node:zlib');
  if (coding === 'br') return zlib.createBrotliDecompress();
  // Some servers leave out the header that deflate should have, whose low bits are 8, and some send gzip.
  const isBare = coding === 'deflate' && start % 16 !== 8 && start !== 0x1f;
  return isBare ? zlib.createInflateRaw() : zlib.createUnzip();
}
