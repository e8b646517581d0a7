import type { Socket } from 'node:net';
import { excerpt, restated } from '../call.ts';

/** A response whose body has not been read. */
export interface Message {
  status: number;
  /** The values of each header, by its name in lower case. A character stands for a byte. */
  headers: Map<string, string[]>;
  /** The bytes with their framing taken off, but not their codings. It throws unless all of them arrive. */
  body: AsyncIterable<Uint8Array>;
}

const MAX_HEAD_MEBIBYTES = 1;
const MAX_HEAD_BYTES = MAX_HEAD_MEBIBYTES * 2 ** 20;

/**
 * Sends an HTTP/1.1 request and reads the head of the response. Node's parser is not used: in its strict mode it refuses
 * much that devices send and curl takes, and in its lenient one it can give the framing of chunks as the body.
 */
export async function exchange(
  socket: Socket,
  request: string,
  headers: Readonly<Record<string, string | undefined>>,
  body?: Uint8Array,
): Promise<Message> {
  const fields = Object.entries(headers).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`));
  socket.write([`${request} HTTP/1.1`, ...fields, '', ''].join('\r\n'), 'latin1');
  if (body) socket.write(body);
  const reader = new Reader(socket);
  for (;;) {
    // No transfer has begun that could break off, so the socket's own error tells more.
    const head = await readHead(reader).catch((error: Error) => Promise.reject(error.cause ?? error));
    // Of the interim responses, only a switch of protocols has no other after it.
    if (head.status >= 200 || head.status === 101) return { ...head, body: readBody(reader, head, request) };
  }
}

/** The items of a header that is a list, in lower case. */
export function listIn({ headers }: Pick<Message, 'headers'>, name: string): string[] {
  const items = (headers.get(name) ?? []).flatMap((value) => value.toLowerCase().split(','));
  return items.flatMap((item) => item.trim() || []);
}

async function readHead(reader: Reader): Promise<Omit<Message, 'body'>> {
  const first = (await reader.line()) || (await reader.line());
  const status = /^HTTP\/\d(?:\.\d)? +([1-9]\d\d)(?!\S)/i.exec(first)?.[1];
  // A server that echoes would put the query in the message.
  if (!status) throw malformed('INVALID_CONSTANT', 'the reply must be HTTP', excerpt(first.replace(/\?.*/s, '')));
  const lines: string[] = [];
  for (let line = await reader.line(); line !== ''; line = await reader.line()) {
    lines.push(/^[ \t]/.test(line) ? `${lines.pop() ?? ''}${line}` : line);
  }
  return { status: Number(status), headers: headersIn(lines) };
}

/** A line with no colon is passed over. */
function headersIn(lines: readonly string[]): Message['headers'] {
  const headers: Message['headers'] = new Map();
  for (const line of lines) {
    const [, name, value = ''] = /^([^:]*):[ \t]*(.*[^ \t])?/s.exec(line) ?? [];
    if (name === undefined) continue;
    const key = name.trim().toLowerCase();
    const values = headers.get(key) ?? [];
    values.push(value);
    headers.set(key, values);
  }
  return headers;
}

async function* readBody(
  reader: Reader,
  head: Omit<Message, 'body'>,
  request: string,
): AsyncGenerator<Uint8Array, void> {
  if (head.status === 204 || head.status === 304 || request.startsWith('HEAD ')) return;
  const codings = listIn(head, 'transfer-encoding').filter((coding) => coding !== 'identity');
  if (codings.includes('chunked')) return yield* readChunks(reader);
  const lengths = codings.length > 0 ? [] : [...new Set(listIn(head, 'content-length'))];
  if (lengths.length === 0) return yield* reader.bytes();
  if (!/^\d+$/.test(lengths.join())) {
    throw malformed('INVALID_CONTENT_LENGTH', 'the length must be one number', excerpt(lengths.join()));
  }
  yield* reader.bytes(Number(lengths[0]));
}

async function* readChunks(reader: Reader): AsyncGenerator<Uint8Array, void> {
  for (;;) {
    const line = await reader.line();
    const digits = /^([\da-f]+)[ \t]*(?:;|$)/i.exec(line)?.[1];
    if (!digits) throw malformed('INVALID_CHUNK_SIZE', 'a chunk must start with its size', excerpt(line));
    const size = Number.parseInt(digits, 16);
    if (size === 0) return;
    yield* reader.bytes(size);
    if ((await reader.line()) !== '') throw malformed('STRICT', 'a chunk must be of the size that it states', 'more');
  }
}

/** Takes lines and runs of bytes from a socket. */
class Reader {
  readonly #chunks: AsyncIterator<Buffer>;
  /** Node takes a reset that comes with the last bytes for a proper end. Only a write, even of nothing, learns of it. */
  readonly #reset: Promise<Error | null | undefined>;
  #held: Buffer = Buffer.alloc(0);
  /** How much has been read as lines since any of a body was. */
  #lineBytes = 0;

  constructor(socket: Socket) {
    this.#chunks = socket[Symbol.asyncIterator]();
    this.#reset = new Promise((resolve) => socket.prependOnceListener('end', () => socket.write('', resolve)));
  }

  /** The next line, which may end in LF alone. */
  async line(): Promise<string> {
    let line = '';
    while (await this.#fill()) {
      const end = this.#held.indexOf('\n') + 1;
      const part = this.#take(end || this.#held.length);
      this.#lineBytes += part.length;
      if (this.#lineBytes > MAX_HEAD_BYTES) {
        throw malformed('HEADER_OVERFLOW', `the headers must be at most ${MAX_HEAD_MEBIBYTES} MiB`, 'more');
      }
      line += part.toString('latin1');
      if (end) return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
    }
    throw brokenOff();
  }

  /** So many bytes, or else all up to the end. */
  async *bytes(count?: number): AsyncGenerator<Uint8Array, void> {
    this.#lineBytes = 0;
    let left = count ?? Number.POSITIVE_INFINITY;
    while (left > 0 && (await this.#fill())) {
      const part = this.#take(left);
      left -= part.length;
      yield part;
    }
    if (left === 0) return;
    if (count !== undefined) throw brokenOff();
    const reset = await this.#reset;
    if (reset) throw brokenOff(reset);
  }

  #take(count: number): Buffer {
    const part = this.#held.subarray(0, count);
    this.#held = this.#held.subarray(part.length);
    return part;
  }

  /** Tells whether there is more. */
  async #fill(): Promise<boolean> {
    if (this.#held.length > 0) return true;
    const { done, value } = await this.#chunks.next().catch((cause) => Promise.reject(brokenOff(cause)));
    if (!done) this.#held = value;
    return !done;
  }
}

/** The codes here and below are those of Node's own client, which callers test for. */
function malformed(code: string, rule: string, got: string): Error {
  return Object.assign(new Error(`${rule}, got ${got}`), { code: `HPE_${code}` });
}

function brokenOff(
  cause: NodeJS.ErrnoException = Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' }),
): Error {
  return restated(`the transfer broke off (${cause.code})`, cause);
}
