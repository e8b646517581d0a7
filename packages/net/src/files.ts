import { readFileSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';

/** Reading an attribute that does not apply, such as the speed of a link that is down, fails with one of the last two. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ENODEV', 'EINVAL', 'ENOTSUP'];

export function read(file: string, options: Root): string {
  return readFileSync(resolveInRoot(file, options), 'utf8').trim();
}

export function readIfPresent(file: string, options: Root): string | undefined {
  try {
    return read(file, options);
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
