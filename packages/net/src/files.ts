import { readFileSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';

/** Reading an attribute that does not apply, such as the speed of a link that is down, fails with one of the last two. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ENODEV', 'EINVAL', 'ENOTSUP'];

/** Where to open one of the system's files. */
export function locate(file: string, options: Root): string {
  if (options.root === undefined && process.platform !== 'linux' && /^(proc|sys)\//.test(file)) {
    throw new Error(`Cannot read /${file}: only Linux has it, and this is ${process.platform}`);
  }
  return resolveInRoot(file, options);
}

export function read(file: string, options: Root): string {
  return readFileSync(locate(file, options), 'utf8').trim();
}

export function readIfPresent(file: string, options: Root): string | undefined {
  try {
    return read(file, options);
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
