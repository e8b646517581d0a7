import { readFileSync } from 'node:fs';
import { decode } from './bytes.ts';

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

/** Whether a switch is on. Any value that does not say so is off. */
export function isOn(name: string): boolean {
  return parseSwitch(process.env[name] ?? '') === true;
}

/** Takes back the bytes that Node has replaced in `text`, if `original`, which is in Latin-1, is what it came from. */
export function restored(text: string, original = ''): string {
  const bytes = Buffer.from(original, 'latin1');
  return bytes.toString() === text ? decode(bytes) : text;
}
