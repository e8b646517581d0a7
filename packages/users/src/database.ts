import { type Root, readInRoot } from '@shellac/core';

/** The two that a name or an id can be looked for in. */
export type Database = 'passwd' | 'group';

/** The fields of each entry of a file such as `etc/passwd`. Comments and NIS's `+` and `-` lines are not entries. */
export function readEntries(file: string, options: Root): string[][] {
  return readLines(file, options)
    .filter((line) => /^[^#+-]/.test(line))
    .map((line) => line.split(':'));
}

export function readLines(file: string, options: Root): string[] {
  return readInRoot(file, options).split('\n');
}

export function isId(text: string | undefined): boolean {
  return /^\d+$/.test(text ?? '');
}

export function checkName(name: string): void {
  if (typeof name !== 'string' || name === '') {
    throw new RangeError(`Cannot look up a name: it must not be empty, got ${JSON.stringify(name)}`);
  }
}
