import { withStatus } from '../command/failure.ts';
import { integer, milliseconds } from '../command/operand.ts';
import type { Context } from '../io/context.ts';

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
