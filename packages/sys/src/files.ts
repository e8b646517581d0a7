import { existsSync, readFileSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';

/** The codes for a file that is not there, or whose process has just ended. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ESRCH'];

/** Whether the answer has to come from `node:os`, since this machine has no `/proc` to read. */
export function lacksProc({ root }: Root): boolean {
  return root === undefined && process.platform !== 'linux';
}

/** Where one of Linux's files is. */
export function locate(file: string, options: Root): string {
  if (lacksProc(options) && /^(proc|sys)\b/.test(file)) {
    throw new Error(`Cannot read /${file}: only Linux has it, and this is ${process.platform}`);
  }
  return resolveInRoot(file, options);
}

export function read(file: string, options: Root): string {
  return readFileSync(locate(file, options), 'utf8');
}

/** For a file that may be absent. One that is there, but may not be read, is still an error. */
export function readIfPresent(file: string, options: Root): string | undefined {
  const path = locate(file, options);
  return unlessAbsent(() => readFileSync(path, 'utf8'));
}

/** A file that holds one value. An empty one counts as absent. */
export function readValue(file: string, options: Root): string | undefined {
  // Most of these are absent, and asking first costs a tenth of what an exception does.
  return has(file, options) ? readIfPresent(file, options)?.replaceAll('\0', ' ').trim() || undefined : undefined;
}

export function has(file: string, options: Root): boolean {
  return existsSync(locate(file, options));
}

export function unlessAbsent<T>(call: () => T): T | undefined {
  return unless(ABSENT, call);
}

export function unlessForbidden<T>(call: () => T): T | undefined {
  return unless(['EACCES', 'EPERM'], call);
}

/** The value on the first `KEY: value` line of a text such as `/proc/meminfo`. */
export function field(text: string, key: string): string | undefined {
  const line = text.startsWith(`${key}:`) ? 0 : text.indexOf(`\n${key}:`) + 1 || undefined;
  if (line === undefined) return undefined;
  const end = text.indexOf('\n', line);
  return text.slice(line + key.length + 1, end < 0 ? undefined : end).trim();
}

/** A field in kibibytes, as bytes. */
export function sizeField(text: string, key: string, file: string): number | undefined {
  const value = field(text, key);
  return value === undefined ? undefined : toNumber(value.replace(/ *kB$/, ''), key, file) * 1024;
}

export function toNumber(text: string | undefined, what: string, file: string): number {
  if (/^-?\d+(\.\d+)?$/.test(text ?? '')) return Number(text);
  throw new Error(`Cannot read /${file}: ${what} must be a number, got ${JSON.stringify(text) ?? 'none'}`);
}

function unless<T>(codes: readonly string[], call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
