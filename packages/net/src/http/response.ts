import { addSecret, conceal } from '@shellac/core/internal';
import { type Call, excerpt } from '../call.ts';
import { bodyOf, decompressed } from './content.ts';
import { type Fields, isPublic } from './headers.ts';
import type { Message } from './message.ts';
import { basicAuthorization } from './target.ts';

/** The response to a request, read whole. */
export interface HttpResponse {
  /** The status code. */
  status: number;
  /** Where it came from after any redirects, less any user and password. */
  url: string;
  /** The headers, by their names in lower case. Repeats are joined by `, `, but those of `set-cookie` by a newline. */
  headers: Record<string, string>;
  /** The body, in the encoding of its byte order mark, or else of its `charset`, or else in UTF-8. */
  text: string;
  /** Parses the body as JSON, or throws a SyntaxError that quotes its start. The type is not checked. */
  json<Value = unknown>(): Value;
  /** Gives the body as bytes, for one that is not text. */
  bytes(): Uint8Array;
}

/**
 * The error for a response whose status is not 2xx. Secrets are hidden in its message, and its `headers` and `text` are
 * left out when it is printed.
 *
 * @example
 * ```ts no-run
 * const error = await queryHttp('https://example.com/users/7').catch((failure) => failure);
 * error instanceof HttpError && error.status === 404; // e.g. true
 * ```
 */
export class HttpError extends Error {
  /** Identifies the error where `instanceof` cannot, as between two copies of this package. */
  override readonly name = 'HttpError';
  /** The status code. */
  readonly status: number;
  /** The headers, as in {@link HttpResponse}. */
  declare readonly headers: Record<string, string>;
  /** As much of the body as came within 2 s, up to 1 MiB. */
  declare readonly text: string;

  /** Makes the error for a response. */
  constructor(
    message: string,
    { status, headers, text }: Pick<HttpResponse, 'status' | 'headers' | 'text'>,
    options?: { cause?: unknown },
  ) {
    super(conceal(message), options);
    this.status = status;
    Object.defineProperties(this, { headers: { value: headers }, text: { value: text } });
  }
}

const MAX_REFUSAL_BYTES = 2 ** 20;
const MAX_REFUSAL_MS = 2000;
const MAX_QUOTE_LENGTH = 200;

/** To hide a shorter value, such as a version, would only garble a message. */
const MIN_SECRET_LENGTH = 6;

const MARKS: Record<string, string> = { efbb: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

export function headersOf({ headers }: Message): Record<string, string> {
  // The date in a cookie has a comma.
  return Object.fromEntries(
    Array.from(headers, ([name, values]) => [name, values.join(name === 'set-cookie' ? '\n' : ', ')]),
  );
}

export function textOf(bytes: Buffer, { headers }: Message): string {
  const declared = /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(headers.get('content-type')?.at(-1) ?? '')?.[1];
  const decoder = decoderFor(MARKS[bytes.toString('hex', 0, 2)] ?? declared);
  // Unless it is streaming, Node takes windows-1252 for Latin-1, and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * Reads a response whose status is not 2xx. The status is the news, so a body that is slow, huge or broken does not
 * make it another error.
 */
export async function readRefusal(message: Message, call: Call): Promise<ConstructorParameters<typeof HttpError>[1]> {
  const kept: Uint8Array[] = [];
  const read = async (): Promise<void> => {
    let size = 0;
    for await (const chunk of decompressed(bodyOf(message), message)) {
      kept.push(chunk.subarray(0, MAX_REFUSAL_BYTES - size));
      size += chunk.length;
      if (size >= MAX_REFUSAL_BYTES) return;
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, MAX_REFUSAL_MS);
  });
  await call.race(Promise.race([read(), late])).catch(() => {});
  clearTimeout(timer);
  return { status: message.status, headers: headersOf(message), text: textOf(Buffer.concat(kept), message) };
}

/** The start of a body, on one line, less whatever it echoes of the request's credentials and query. */
export function quoteBody(text: string, { username, password, search }: URL, fields: Fields): string {
  const given = [...fields].flatMap(([key, [, value]]) => (isPublic(key) || key === 'host' ? [] : value));
  const parts = [...given, basicAuthorization(username, password) ?? '', search].flatMap((whole) => [
    whole,
    ...whole.split(/[\s;&]+/).map((part) => part.replace(/^[^=]*=(?=[^=])/, '')),
  ]);
  const secrets = parts.filter((part) => part.length >= MIN_SECRET_LENGTH && !/^(bearer|digest)$/i.test(part));
  const { unescape: decode } = process.getBuiltinModule('node:querystring');
  const removals = [...secrets, password || username].flatMap((secret) => [secret, decode(secret)]).map(addSecret);
  const line = conceal(text).replace(/\s+/g, ' ').trim();
  for (const remove of removals) remove();
  return line && excerpt(line, MAX_QUOTE_LENGTH);
}

/** As in a browser, a charset that does not exist, such as `binary`, counts for nothing. */
function decoderFor(label: string | undefined): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(label);
  } catch {
    return new TextDecoder();
  }
}
