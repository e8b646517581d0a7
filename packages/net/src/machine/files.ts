import { type Root, readInRoot } from '@shellac/core';

/** Reading an attribute that does not apply, such as the speed of a link that is down, fails with one of the last two. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ENODEV', 'EINVAL', 'ENOTSUP'];

export function read(file: string, options: Root): string {
  return readInRoot(file, options).trim();
}

export function readIfPresent(file: string, options: Root): string | undefined {
  try {
    return read(file, options);
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
