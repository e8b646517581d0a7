import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { type Root, readInRoot, resolveInRoot } from '@shellac/core';
import { unless } from '@shellac/core/internal';

/** The codes for a file that is not there, or whose process has just ended. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ESRCH'];

/** No editor has saved these, and a NUL or a CR in one is data. */
const KERNEL_FILE = /^(proc|sys)\//;

const PAGE_BYTES = 4096;
let page: Buffer | undefined;

/** Whether the answer has to come from `node:os`, since this machine has no `/proc` to read. */
export function lacksProc({ root }: Root): boolean {
  return root === undefined && process.platform !== 'linux';
}

export function read(file: string, options: Root): string {
  return KERNEL_FILE.test(file) ? readFileSync(resolveInRoot(file, options), 'utf8') : readInRoot(file, options);
}

/** For a file that may be absent. One that is there, but may not be read, is still an error. */
export function readIfPresent(file: string, options: Root): string | undefined {
  return unlessAbsent(() => read(file, options));
}

/** A file that holds one value. An empty one counts as absent. */
export function readValue(file: string, options: Root): string | undefined {
  // Many of these are absent, and asking first costs a tenth of what an exception does.
  return has(file, options) ? readUsualValue(file, options) : undefined;
}

/** As {@link readValue}, but faster for a file that is nearly always there. */
export function readUsualValue(file: string, options: Root): string | undefined {
  const readIt = () => (KERNEL_FILE.test(file) ? readAtOnce(resolveInRoot(file, options)) : readInRoot(file, options));
  return unlessAbsent(readIt)?.replaceAll('\0', ' ').trim() || undefined;
}

/** The trimmed text of a file. One that is absent, or may not be read, is simply no evidence. */
export function evidence(file: string, options: Root): string {
  return unlessForbidden(() => readIfPresent(file, options))?.trim() ?? '';
}

/** For a file that the kernel writes in one piece, which a list such as `/proc/mounts` is not. */
export function readAtOnce(path: string): string {
  page ??= Buffer.allocUnsafeSlow(PAGE_BYTES);
  const fd = openSync(path, 'r');
  try {
    const length = readSync(fd, page, 0, PAGE_BYTES, null);
    return length < PAGE_BYTES ? page.toString('utf8', 0, length) : readFileSync(path, 'utf8');
  } finally {
    closeSync(fd);
  }
}

export function has(file: string, options: Root): boolean {
  return existsSync(resolveInRoot(file, options));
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
  return value === undefined
    ? undefined
    : toNumber(value.endsWith(' kB') ? value.slice(0, -3) : value, key, file) * 1024;
}

export function toNumber(text: string | undefined, what: string, file: string): number {
  if (/^-?\d+(\.\d+)?$/.test(text ?? '')) return Number(text);
  throw new Error(`Cannot read /${file}: ${what} must be a number, got ${JSON.stringify(text) ?? 'none'}`);
}
