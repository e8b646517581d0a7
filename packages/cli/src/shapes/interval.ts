import type { IntervalOptions, Root } from '@shellac/core';
import { milliseconds } from '../command/operand.ts';
import type { Context } from '../io/context.ts';
import { rootOf } from './root.ts';

/** The options for watching a counter for SECONDS, which would hold up the resident helper. */
export function intervalOf(seconds: string, context: Context): Root & IntervalOptions {
  context.standAlone();
  return { ...rootOf(context), intervalMs: milliseconds(seconds) };
}

export const TOTALS_OR_RATES = 'With SECONDS it watches for that long, and prints rates in place of totals.';
