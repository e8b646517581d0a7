import type { Root } from '@shellac/core';
import { type Command, command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';

type Unit = 'K' | 'M' | 'G';

export const UNIT = {
  unit: [{ '-K|--kb': 'K', '-M|--mb': 'M', '-G|--gb': 'G' }, 'The unit of a size: KiB, MiB or GiB, rounded down'],
} as const;

export function inUnit(bytes: number, unit: Unit = 'K'): string {
  return String(Math.floor(bytes / 1024 ** ('KMG'.indexOf(unit) + 1)));
}

/** A size in a sentence, such as `512M`. */
export function labelled(bytes: number, unit: Unit = 'M'): string {
  return inUnit(bytes, unit) + unit;
}

export function size(summary: string, read: (options: Root) => number | undefined): Command {
  return command({
    summary: `${summary}, in KiB`,
    options: UNIT,
    run: (_, context) => read(rootOf(context)),
    format: (bytes, { unit }) => inUnit(bytes, unit),
  });
}

export function percentage(summary: string, read: (options: Root) => number): Command {
  return command({ summary, run: (_, context) => read(rootOf(context)), format: (percent) => percent.toFixed(1) });
}
