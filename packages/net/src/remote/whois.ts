import { openConnection, parseEndpoint } from '@shellac/core';
import { parseBlock } from '../address/block.ts';
import { excerpt, type NetOptions, outbound, readReply } from '../call.ts';

/** Options of {@link queryAsnAttr} and {@link queryAsnLines}. */
export interface QueryAsnOptions extends NetOptions {
  /** `HOST[:PORT]` of a RIS whois service: by default `SHELLAC_WHOIS_SERVER`, or `riswhois.ripe.net:43`. */
  server?: string | undefined;
}

/** A block that is announced in BGP. */
export interface Announcement {
  /** The number of the autonomous system that it comes from. */
  asn: number;
  /** The block, as `ADDRESS/PREFIX`. */
  prefix: string;
}

const ACTION = 'query an autonomous system';
const MAX_ASN = 2 ** 32 - 1;
const MAX_REPLY_MEBIBYTES = 16;

/** How whois servers report a failure: by a comment, in no one form. Error 101 means only that nothing was found. */
const FAILURE =
  /^%(?:[% \t]*error\b(?!:? ?101\b)|.*\b(?:denied|refused|exceeded|too many|try again|unavailable|timed out)\b).*/im;

/**
 * Lists the IPv4 blocks that an autonomous system announces, as RIPE's route collectors see them.
 *
 * @param asn - `64500` or `'AS64500'`.
 * @throws RangeError if that is not an AS number.
 * @throws Error if the server reports a failure, or its reply is empty, is cut short or has anything but routes.
 * @shell net_query_asn_attr
 * @example
 * ```ts no-run
 * await queryAsnAttr('AS64500'); // e.g. [{ asn: 64500, prefix: '192.0.2.0/24' }]
 * ```
 */
export async function queryAsnAttr(asn: number | string, options: QueryAsnOptions = {}): Promise<Announcement[]> {
  return (await queryRoutes(asn, options)).map(({ announcement }) => announcement);
}

/**
 * As {@link queryAsnAttr}, but gives each route as the line that the server sent.
 *
 * @shell net_query_asn_attr
 * @example
 * ```ts no-run
 * await queryAsnLines(64500); // e.g. ['64500\t192.0.2.0/24']
 * ```
 */
export async function queryAsnLines(asn: number | string, options: QueryAsnOptions = {}): Promise<string[]> {
  return (await queryRoutes(asn, options)).map(({ line }) => line);
}

interface Route {
  line: string;
  announcement: Announcement;
}

function queryRoutes(asn: number | string, options: QueryAsnOptions): Promise<Route[]> {
  const number = Number(/^(?:AS)?(\d+)$/i.exec(String(asn))?.[1]);
  if (!(number <= MAX_ASN)) {
    throw new RangeError(`Cannot ${ACTION}: its number must be from 0 to ${MAX_ASN}, got ${JSON.stringify(asn)}`);
  }
  const { server = process.env.SHELLAC_WHOIS_SERVER || 'riswhois.ripe.net' } = options;
  const { host, port = 43 } = parseEndpoint(server, { action: ACTION });
  return outbound(`query ${server} about AS${number}`, options, async ({ signal }) => {
    const socket = await openConnection(host, port, { signal });
    // One line for each route, with only its keys, looked up by origin.
    socket.write(`-F -K -i AS${number}\r\n`);
    return parseRoutes(await readReply(socket, MAX_REPLY_MEBIBYTES));
  });
}

function parseRoutes(reply: string): Route[] {
  const [failure] = FAILURE.exec(reply) ?? [];
  if (failure) throw new Error(`the server reports ${excerpt(failure)}`);
  // Even a reply without a route has a banner.
  if (reply.trim() === '') throw new Error('the server hung up without a reply');
  // What is left of a /24 may be a /2.
  if (!reply.endsWith('\n')) {
    throw new Error(`the reply must end with a whole line, got ${excerpt(reply.slice(reply.lastIndexOf('\n') + 1))}`);
  }
  return (reply.match(/[^\r\n]+/g) ?? []).flatMap((line) => {
    if (line.trim() === '' || line.startsWith('%')) return [];
    const [, origin, prefix = ''] = /^(\d+)\s+(\S+)/.exec(line) ?? [];
    const block = parseBlock(prefix);
    if (!block) throw new Error(`a route must be a number and a prefix, got ${excerpt(line)}`);
    return block.family === 4 ? [{ line, announcement: { asn: Number(origin), prefix } }] : [];
  });
}
