import { parseEndpoint } from '@shellac/core';
import { Failure, withStatus } from '../command/failure.ts';
import { integer, milliseconds } from '../command/operand.ts';
import type { Context } from '../io/context.ts';

/** The variables that add to the authorities that a TLS client trusts. */
export const TRUST_ENV = ['CURL_CA_BUNDLE', 'NODE_EXTRA_CA_CERTS', 'SSL_CERT_DIR', 'SSL_CERT_FILE'];

/** The time limit: a SECONDS operand, or else `SHELLAC_NET_TIMEOUT`, or else the function's own. */
export function timeLimit({ env }: Context, seconds?: string): { timeoutMs?: number } {
  const [label, word] =
    seconds === undefined ? ['SHELLAC_NET_TIMEOUT', env.SHELLAC_NET_TIMEOUT || undefined] : ['SECONDS', seconds];
  if (word === undefined) return {};
  const timeoutMs = milliseconds(word, label);
  if (timeoutMs > 0) return { timeoutMs };
  throw new RangeError(`${label} must be above 0, got ${JSON.stringify(word)}`);
}

/** Reads a port. A bad one is always status 2, since 1 may be the answer that a port is closed. */
export function portNumber(word: string, label = 'PORT'): number {
  return withStatus(2, () => integer(word, label, { min: 1, max: 65_535 }));
}

/** Reads `HOST[:PORT]` and any PORT operand, which must agree. Without either, the port is the usual one. */
export function endpointOf(host: string, word: string | undefined, usual?: number): { host: string; port: number } {
  const given = word === undefined ? undefined : portNumber(word);
  const { host: name, port = usual } = parseEndpoint(host, { port: given, action: 'read HOST' });
  if (port === undefined) throw new Failure('missing argument PORT', 'missing');
  return { host: name, port };
}
