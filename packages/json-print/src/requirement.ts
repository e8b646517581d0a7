import { isCommand } from '@shellac/core';
import { allows } from '@shellac/core/internal';

/**
 * Gives, in order, the items that are neither a command nor a path that can be read or executed.
 *
 * @shell json_require
 * @example
 * ```ts
 * missingRequirements(['sh', '/etc/passwd', 'no-such-tool']); // => ['no-such-tool']
 * ```
 */
export function missingRequirements(items: Iterable<string>): string[] {
  return [...items].filter((item) => !isCommand(item) && !allows(item, 'r') && !allows(item, 'x'));
}
