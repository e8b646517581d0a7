import { toBytes } from '@shellac/path';
import { checkType, shown } from '../argument.ts';
import { BLOCK_BYTES, type Decode, splitMark } from './block.ts';
import { OpenFile } from './file.ts';
import { asText, inOwnForm, type Step } from './form.ts';
import { type GzipOptions, unpacked, watched } from './gzip.ts';

/** An input as the functions see it. Each call reads it afresh. */
export interface Source {
  /** Its very bytes. */
  bytes(): AsyncIterable<Buffer>;
  /** Its lines as UTF-8 that can be split at LF. The mark of UTF-8 stays, and is whole in the first chunk. */
  text(): AsyncIterable<Buffer>;
  decode: Decode;
  /** The path, when it is the whole of a file. */
  file?: string;
  /** Looks out for gzip, for whoever reads the file by itself. */
  watch?: Step;
}

type Texts = Iterable<string> | AsyncIterable<string>;

/** An input that is not the result of another function here. */
type Origin =
  | string
  | Uint8Array
  | { file: string | URL; decompress?: boolean | undefined }
  | { lines: Texts }
  | AsyncIterable<Uint8Array>;

const UNNAMED = 'input';

const consumed = /* @__PURE__ */ new WeakSet<object>();

export function asUtf8(bytes: Buffer): string {
  return bytes.toString();
}

export function sourceFrom(origin: Origin, { decompress, onWarning }: GzipOptions): Source {
  const over = (chunks: Source['bytes'], file?: string, isPacked = decompress): Source => {
    const name = file ?? UNNAMED;
    // What is unpacked is no longer the file, which could be read from its end.
    if (isPacked) return sourceOver(() => unpacked(chunks(), name), undefined, name);
    const watch = (bytes: AsyncIterable<Buffer>) => watched(bytes, name, onWarning);
    return { ...sourceOver(() => watch(chunks()), file), watch };
  };
  if (typeof origin === 'string') return sourceOver(() => fromStream([toBytes(origin)]));
  if (origin instanceof Uint8Array) return over(() => fromStream([origin]));
  if (typeof origin === 'object' && origin !== null) {
    if (Symbol.asyncIterator in origin) return over(() => fromStream(claim(origin)));
    if ('lines' in origin && isIterable(origin.lines)) return sourceOver(() => fromTexts(claim(origin.lines)));
    if ('file' in origin) {
      const file = pathOf(origin.file);
      return over(() => OpenFile.with(file, (opened) => opened.chunks()), file, origin.decompress ?? decompress);
    }
  }
  throw new TypeError(
    `Cannot read lines: the input must be text, bytes, a stream, { file } or { lines }, got ${shown(origin)}`,
  );
}

export function sourceOver(bytes: Source['bytes'], file?: string, name = file ?? UNNAMED): Source {
  return { bytes, text: () => asText(bytes(), name), decode: asUtf8, ...(file !== undefined && { file }) };
}

/** The lines of a source that `step` chooses, which changes none of them. */
export function narrowed({ bytes, text, decode, file }: Source, step: Step): Source {
  return { bytes: () => inOwnForm(bytes(), file ?? UNNAMED, step), text: () => step(text()), decode };
}

/** The text of a source, less any byte order mark, which `onMark` is given before the first chunk. */
export async function* bodyOf({ text }: Source, onMark?: (mark: Buffer) => void): AsyncGenerator<Buffer, void> {
  let isFirst = true;
  for await (const chunk of text()) {
    const [mark, rest] = isFirst ? splitMark(chunk) : [undefined, chunk];
    isFirst &&= chunk.length === 0;
    if (mark?.length) onMark?.(mark);
    yield rest;
  }
}

function pathOf(file: string | URL): string {
  if (file instanceof URL) return process.getBuiltinModule('node:url').fileURLToPath(file);
  checkType('read lines', 'the file', file, 'string');
  return file;
}

function isIterable(value: unknown): boolean {
  return typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);
}

/** An iterator, an emitter or a web stream would seem to be empty the second time. */
function claim<Stream extends object>(stream: Stream): Stream {
  if (consumed.has(stream)) throw new TypeError('Cannot read lines: a stream can be read only once, and this one was');
  if ('next' in stream || 'on' in stream || 'getReader' in stream) consumed.add(stream);
  return stream;
}

async function* fromStream(stream: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncGenerator<Buffer, void> {
  for await (const chunk of stream) {
    if (!(chunk instanceof Uint8Array)) {
      throw new TypeError(`Cannot read lines: a stream must yield bytes, got ${shown(chunk)}; pass lines as { lines }`);
    }
    yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  }
}

async function* fromTexts(texts: Texts): AsyncGenerator<Buffer, void> {
  if (Symbol.asyncIterator in texts) {
    for await (const text of texts) yield toBytes(withEnding(text));
    return;
  }
  let block = '';
  for (const text of texts) {
    block += withEnding(text);
    if (block.length < BLOCK_BYTES) continue;
    yield toBytes(block);
    block = '';
  }
  yield toBytes(block);
}

function withEnding(text: string): string {
  checkType('read lines', 'each of { lines }', text, 'string');
  return `${text}\n`;
}
