import { addSecret } from '@shellac/core/internal';

/**
 * From here on, shows a secret as `***` in error messages, traces, dry runs and logs, also where it is quoted or
 * percent-encoded. The password of a URL is hidden there without being asked. What a program printed is never altered,
 * whether it is returned, shown or written to a file. A secret that is empty or blank hides nothing.
 *
 * @returns A function that undoes it.
 * @example
 * ```ts
 * redact('hunter2');
 * const error = await $`false --password=hunter2`.catch((failure) => failure);
 * error.message; // => 'false --password=*** failed with status 1'
 * ```
 */
export function redact(secret: string): () => void {
  if (typeof secret === 'string') return addSecret(secret);
  throw new TypeError(`Cannot redact a secret: it must be a string, got ${secret === null ? null : typeof secret}`);
}
