import type { Context } from '../io/context.ts';

/** The time limit: a SECONDS operand, or else `SHELLAC_NET_TIMEOUT`, or else the function's own. */
export function timeLimit({ env }: Context, seconds?: string): { timeoutMs?: number } {
  const [label, word] =
    seconds === undefined ? ['SHELLAC_NET_TIMEOUT', env.SHELLAC_NET_TIMEOUT || undefined] : ['SECONDS', seconds];
  if (word === undefined) return {};
  const timeoutMs = /^[\d.]+$/.test(word) ? Number(`${word}e3`) : Number.NaN;
  if (timeoutMs > 0) return { timeoutMs };
  throw new RangeError(`${label} must be a positive decimal number, got ${JSON.stringify(word)}`);
}
