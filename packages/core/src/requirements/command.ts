import { inCodePointOrder } from '../system/bytes.ts';
import { isExecutableFile, namesIn } from '../system/file.ts';
import { type SearchOptions, searchDirectories, which } from './which.ts';

/** Picks out names: text that they contain, a `RegExp`, or a pattern of another kind that can test them. */
export type NamePattern = string | RegExp | { test(name: string): boolean };

/**
 * Tells whether a name is a command: an executable regular file that is in `PATH`, or is named by a path with a `/`.
 *
 * @shell is_command, cmd_check
 * @example
 * ```ts
 * isCommand('sh'); // => true
 * isCommand('/etc'); // => false
 * ['sh', 'no-such-tool'].every(isCommand); // => false
 * ```
 */
export function isCommand(name: string): boolean {
  return which(name) !== undefined;
}

/**
 * Lists the names of the commands in `PATH`, each once and in code point order.
 *
 * @param patterns - If there are any, a name must match one.
 * @shell cmd_list
 * @example
 * ```ts
 * cmdList(['zip']); // e.g. ['gunzip', 'gzip']
 * cmdList([/^(sh|cat)$/]); // => ['cat', 'sh']
 * ```
 */
export function cmdList(patterns: readonly NamePattern[] = [], options: SearchOptions = {}): string[] {
  const found = new Set<string>();
  for (const directory of searchDirectories(options)) {
    for (const name of namesIn(directory)) {
      const wanted = patterns.length === 0 || patterns.some((pattern) => matches(name, pattern));
      if (wanted && !found.has(name) && isExecutableFile(`${directory}/${name}`)) found.add(name);
    }
  }
  return inCodePointOrder([...found]);
}

function matches(name: string, pattern: NamePattern): boolean {
  if (typeof pattern === 'string') return name.includes(pattern);
  // Unlike `test`, `search` does not carry a global pattern's position from one name to the next.
  return pattern instanceof RegExp ? name.search(pattern) !== -1 : pattern.test(name);
}
