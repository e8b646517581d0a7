import type { Root } from '@shellac/core';
import { readIfPresent } from '../files.ts';

/** Reads `/etc/passwd` once. The result gives the name of a user, or its id if it has none. */
export function userNames(options: Root): (uid: number) => string {
  const entries = [...(readIfPresent('etc/passwd', options) ?? '').matchAll(/^([^#+\-:\n][^:\n]*):[^:\n]*:(\d+):/gm)];
  // Reversed, so that of two names for one id the first is kept.
  const names = new Map(entries.reverse().map(([, name, uid]) => [Number(uid), name]));
  return (uid) => names.get(uid) ?? String(uid);
}
