import { endsWith, startsWith } from './predicates.ts';

/**
 * Removes a literal prefix once, if the text has it.
 *
 * @shell str_remove_prefix
 * @example
 * ```ts
 * removePrefix('v1.24.0', 'v'); // => '1.24.0'
 * ```
 */
export function removePrefix(text: string, prefix: string): string {
  return startsWith(text, prefix) ? text.slice(prefix.length) : text;
}

/**
 * Removes a literal suffix once, if the text has it.
 *
 * @shell str_remove_suffix
 * @example
 * ```ts
 * removeSuffix('nginx.service', '.service'); // => 'nginx'
 * ```
 */
export function removeSuffix(text: string, suffix: string): string {
  return endsWith(text, suffix) ? text.slice(0, text.length - suffix.length) : text;
}

/**
 * Puts a prefix in front of a text, unless it is there already.
 *
 * @shell str_prepend_if_missing
 * @example
 * ```ts
 * prependIfMissing('etc/hosts', '/'); // => '/etc/hosts'
 * ```
 */
export function prependIfMissing(text: string, prefix: string): string {
  return prefix + removePrefix(text, prefix);
}

/**
 * Adds a suffix to a text, unless it is there already.
 *
 * @shell str_append_if_missing
 * @example
 * ```ts
 * appendIfMissing('nginx', '.service'); // => 'nginx.service'
 * ```
 */
export function appendIfMissing(text: string, suffix: string): string {
  return removeSuffix(text, suffix) + suffix;
}
