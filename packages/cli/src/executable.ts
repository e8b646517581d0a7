import { fileURLToPath } from 'node:url';

/**
 * Gives the path of this package's `shellac` executable, for a program that hands it to a shell or a scheduler.
 *
 * @example
 * ```ts
 * executablePath(); // e.g. '/srv/app/node_modules/@shellac/cli/bin/shellac.js'
 * ```
 */
export function executablePath(): string {
  return fileURLToPath(new URL('../bin/shellac.js', import.meta.url));
}
