import { readFileSync } from 'node:fs';
import { restored } from './bytes.ts';

export const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** A variable's exact value. Node puts U+FFFD for bytes that are not UTF-8, but Linux keeps the originals. */
export function variable(name: string): string | undefined {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (process.platform !== 'linux' || !value?.includes('\ufffd')) return value;
  const pair = readFileSync('/proc/self/environ', 'latin1')
    .split('\0')
    .find((each) => each.startsWith(`${name}=`));
  return restored(value, pair?.slice(name.length + 1));
}

/** Reads a switch. Text that is neither on nor off has no answer. */
export function parseSwitch(text: string): boolean | undefined {
  return /^(1|true|yes|on)$/i.test(text) ? true : /^(0|false|no|off)$/i.test(text) ? false : undefined;
}

/** Reads a finite decimal number. `Number` alone would also take blanks, hex and `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}
