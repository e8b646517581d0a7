import { accessSync, constants } from 'node:fs';
import { isCommand } from '@shellac/core';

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
  return [...items].filter(
    (item) => !isCommand(item) && !allows(item, constants.R_OK) && !allows(item, constants.X_OK),
  );
}

function allows(path: string, access: number): boolean {
  try {
    accessSync(path, access);
    return true;
  } catch {
    return false;
  }
}
