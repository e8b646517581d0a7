import { type ChangeOptions, change } from '@shellac/core';
import { conceal } from '@shellac/core/internal';
import { type NetOptions, outbound, readBytes } from '../call.ts';
import { follow, type Request, send } from './client.ts';
import { bodyOf, decompressed, isSuccess, statusRule } from './content.ts';
import { fieldsOf, type HttpHeaders, TOKEN } from './headers.ts';
import { HttpError, type HttpResponse, headersOf, quoteBody, readRefusal, textOf } from './response.ts';
import { addressOf, nameOf, requireUrl } from './target.ts';
import { authoritiesIn } from './transport.ts';

/** Options of the functions that make a request of the caller's. */
export interface HttpOptions extends NetOptions, ChangeOptions {
  /** Headers to add, or to send in place of the usual ones. Only harmless ones follow a redirect to another origin. */
  headers?: HttpHeaders | undefined;
  /** The only authorities to trust for the server: certificates in PEM, and not the name of a file. */
  ca?: string | Uint8Array | undefined;
}

/** Options of {@link queryHttp}. */
export interface QueryHttpOptions extends HttpOptions {
  /** The default is GET, or POST if there is a `body` or `json`. */
  method?: string | undefined;
  /** What to send: text as UTF-8, bytes, or a form. */
  body?: string | Uint8Array | URLSearchParams | undefined;
  /** A value to send as JSON, in place of a `body`. */
  json?: unknown;
  /** Whether a status outside 2xx is an error. The default is true. */
  check?: boolean | undefined;
  /** Whether to follow redirects. The default is true. */
  follow?: boolean | undefined;
}

const ACTION = 'make a request';
const MAX_BODY_MEBIBYTES = 64;

/**
 * Makes an HTTP request, and reads the response, decompressed, up to 64 MiB. It follows up to 20 redirects, but none
 * from https to http. The time limit, 30 s by default, is for all of it.
 *
 * A dry run sends only GET and HEAD. Any other method gets status 200 and no text, and its `json()` is `{}`.
 *
 * @throws {@link HttpError} if the status is not 2xx, unless `check` is false.
 * @throws RangeError if the URL, the method or a header is malformed.
 * @shell net_query_http
 * @example
 * ```ts no-run
 * const health = await queryHttp('http://localhost:8080/health');
 * health.json<{ version: string }>().version; // e.g. '1.2.0'
 *
 * await queryHttp('https://chat.example.com/hooks/deploys', {
 *   headers: { Authorization: `Bearer ${process.env.CHAT_TOKEN}` },
 *   json: { text: 'Deployed 1.2.0' },
 * });
 * ```
 */
export async function queryHttp(url: string, options: QueryHttpOptions = {}): Promise<HttpResponse> {
  const { check = true, timeoutMs = 30_000, signal } = options;
  const target = requireUrl(ACTION, url);
  const request = requestOf(options);
  const action = `${request.method} ${nameOf(target)}`;
  const quote = (text: string): string => quoteBody(text, target, request.fields);

  const ask = (): Promise<HttpResponse> =>
    outbound(action, { timeoutMs, signal }, async (call) => {
      const reply = await (options.follow === false ? send : follow)(target, call, request);
      if (check && !isSuccess(reply)) {
        const refusal = await readRefusal(reply, call);
        const words = quote(refusal.text);
        throw new HttpError(`Cannot ${action}: ${statusRule(reply.status)}${words && `: ${words}`}`, refusal);
      }
      const bytes = await readBytes(decompressed(bodyOf(reply), reply), MAX_BODY_MEBIBYTES);
      const text = textOf(bytes, reply);
      const json = <Value>(): Value => {
        try {
          return JSON.parse(text);
        } catch {
          // The parser's own message would quote the text, secrets and all.
          const got = quote(text) || 'nothing';
          throw new SyntaxError(conceal(`Cannot read the reply to ${action}: it must be JSON, got ${got}`));
        }
      };
      const { status } = reply;
      return { status, url: addressOf(reply.url), headers: headersOf(reply), text, json, bytes: () => bytes };
    });

  if (request.method === 'GET' || request.method === 'HEAD') return ask();
  return change(action, options, ask) ?? emptySuccess(target);
}

function requestOf(options: QueryHttpOptions): Required<Pick<Request, 'method' | 'fields'>> & Request {
  const [body, type] = payloadOf(options);
  const { method = body ? 'POST' : 'GET' } = options;
  if (!TOKEN.test(method)) {
    throw new RangeError(`Cannot ${ACTION}: the method must be one word, such as PUT, got ${JSON.stringify(method)}`);
  }
  const usual = fieldsOf(ACTION, {
    Accept: options.json === undefined ? undefined : 'application/json, */*;q=0.5',
    'Accept-Encoding': 'gzip, deflate, br',
    'Content-Type': type,
  });
  const fields = new Map([...usual, ...fieldsOf(ACTION, options.headers)]);
  return { method: method.toUpperCase(), fields, body, authorities: authoritiesIn(ACTION, options.ca) };
}

function payloadOf({ body, json }: QueryHttpOptions): [bytes?: Uint8Array, type?: string] {
  const refusal = (rule: string) => new TypeError(`Cannot ${ACTION}: ${rule}`);
  if (json !== undefined) {
    if (body !== undefined) throw refusal('it takes a body or json, got both');
    const text: string | undefined = JSON.stringify(json);
    if (text === undefined) throw refusal(`json must be a value that JSON has, got a ${typeof json}`);
    return [Buffer.from(text), 'application/json'];
  }
  if (body === undefined) return [];
  if (typeof body === 'string') return [Buffer.from(body), 'text/plain; charset=utf-8'];
  if (body instanceof Uint8Array) return [body, 'application/octet-stream'];
  if (body instanceof URLSearchParams) return [Buffer.from(String(body)), 'application/x-www-form-urlencoded'];
  throw refusal('the body must be text, bytes or a URLSearchParams; to send a value as JSON, use json');
}

function emptySuccess(url: URL): HttpResponse {
  const json = <Value>() => ({}) as Value;
  return { status: 200, url: addressOf(url), headers: {}, text: '', json, bytes: () => Buffer.alloc(0) };
}
