import { assumedSize } from '@shellac/text';
import type { Context } from '../io/context.ts';

/** Whether `LINES` or `COLUMNS` gives a size, so that the terminal need not be asked. */
export function isSize(value = ''): boolean {
  return /^\d{1,15}$/.test(value) && Number(value) > 0;
}

/** The width of the caller's terminal, for a command that has `COLUMNS` in its `env`. Call it before reading input. */
export function terminalWidth(context: Context): number {
  if (isSize(context.env.COLUMNS)) return Number(context.env.COLUMNS);
  context.standAlone();
  return assumedSize().columns;
}
