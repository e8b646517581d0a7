import type { Root } from '@shellac/core';
import { readIfPresent, unlessForbidden } from './files.ts';

/** The trimmed text of a file. One that is absent, or may not be read, is simply no evidence. */
export function evidence(file: string, options: Root): string {
  return unlessForbidden(() => readIfPresent(file, options))?.trim() ?? '';
}
