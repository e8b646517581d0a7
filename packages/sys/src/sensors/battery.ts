import type { Root } from '@shellac/core';
import { known, percentOf } from '../figures.ts';
import { attribute, integerAttribute, namesIn } from './attributes.ts';

/** The charge that a machine has. */
export interface Battery {
  /** What is left, from 0 to 100. */
  percent: number;
  /** Whether the machine is running on it. */
  discharging: boolean;
  /** How long it would then last at the present rate, if the driver tells that rate. */
  secondsLeft?: number;
}

const SUPPLIES = 'sys/class/power_supply';

export function batteryOf(options: Root): Battery | undefined {
  const cells = namesIn(SUPPLIES, options).flatMap((name) => cellAt(`${SUPPLIES}/${name}`, options) ?? []);
  if (cells.length === 0) return undefined;
  const total = (name: 'percent' | 'now' | 'full' | 'rate') => cells.reduce((sum, cell) => sum + cell[name], 0);
  const isMeasured = cells.every(({ full, unit }) => full > 0 && unit === cells[0]?.unit);
  const discharging = cells.some((cell) => cell.discharging);
  const lasts = isMeasured && discharging && total('rate') > 0;
  return {
    // A worn battery may hold more than its driver expects.
    percent: Math.min(100, isMeasured ? percentOf(total('now'), total('full')) : total('percent') / cells.length),
    discharging,
    ...known({ secondsLeft: lasts ? Math.round((3600 * total('now')) / total('rate')) : undefined }),
  };
}

function cellAt(folder: string, options: Root) {
  const text = (name: string) => attribute(`${folder}/${name}`, options);
  const figure = (name: string) => integerAttribute(`${folder}/${name}`, options);
  // That of a mouse or a headset has the scope `Device`.
  if (text('type') !== 'Battery' || text('scope') === 'Device' || text('present') === '0') return undefined;
  // A driver counts either energy and power, or charge and current.
  const [unit, flow] = figure('energy_now') === undefined ? ['charge', 'current'] : ['energy', 'power'];
  const now = figure(`${unit}_now`);
  const full = now === undefined ? 0 : (figure(`${unit}_full`) ?? 0);
  const percent = full > 0 ? percentOf(now ?? 0, full) : figure('capacity');
  if (percent === undefined) return undefined;
  const discharging = text('status') === 'Discharging';
  return {
    unit,
    percent,
    now: now ?? 0,
    full,
    discharging,
    rate: discharging ? Math.abs(figure(`${flow}_now`) ?? 0) : 0,
  };
}
