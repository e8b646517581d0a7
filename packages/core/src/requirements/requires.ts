import { isReadable } from '../system/file.ts';
import { isCommand } from './command.ts';
import { parseConstrained, satisfies, significant } from './constraint.ts';
import { RequirementError, type UnmetRequirement } from './error.ts';
import { versionOf } from './version.ts';
import { which } from './which.ts';

/**
 * Checks all that a script needs, and reports together whatever is missing. The first form that fits an item decides:
 *
 * - `NAME=VALUE`: the environment variable has exactly that value. An unset one is empty.
 * - `COMMAND>=1.2,<2`: the command's version meets each constraint, made with `>=`, `<=`, `>`, `<`, `==` or `!=`.
 *   The command is run to learn its version.
 * - `BASH4`, `BASH43`: the caller is at least that version of bash, which a Node program never is.
 * - `root`: the effective user is root.
 * - Anything else is a command or a readable path.
 *
 * @throws RequirementError if any item is not met.
 * @shell requires
 * @example
 * ```ts
 * requires('sh', 'node>=20.19', '/etc/passwd');
 * requires('sh', 'no-such-tool'); // throws RequirementError
 * ```
 */
export function requires(...items: string[]): void {
  const unmet = unmetRequirements(items);
  if (unmet.length > 0) throw new RequirementError(unmet);
}

/**
 * Checks items as {@link requires} does, and returns those that are not met.
 *
 * @shell requires
 * @example
 * ```ts
 * unmetRequirements(['sh', './app.conf']); // => [{ item: './app.conf', kind: 'path' }]
 * ```
 */
export function unmetRequirements(items: Iterable<string>): UnmetRequirement[] {
  return [...items].flatMap((item) => check(item) ?? []);
}

function check(item: string): UnmetRequirement | undefined {
  const unless = (met: boolean, kind: UnmetRequirement['kind']) => (met ? undefined : { item, kind });

  const [, name, value] = /^([A-Za-z_]\w*)=(?!=)(.*)$/s.exec(item) ?? [];
  if (name) return unless((Object.hasOwn(process.env, name) ? process.env[name] : '') === value, 'variable');

  const constrained = parseConstrained(item);
  if (constrained) {
    const program = which(constrained.command);
    if (program === undefined) return { item, kind: 'command' };
    const version = versionOf(program);
    if (version === undefined) return { item, kind: 'version' };
    const found = significant(version, constrained.constraints);
    return satisfies(found, constrained.constraints) ? undefined : { item, kind: 'version', found };
  }

  if (/^BASH\d+$/.test(item)) return { item, kind: 'shell' };
  if (item === 'root') return unless(process.geteuid?.() === 0, 'root');
  return unless(isCommand(item) || isReadable(item), item.includes('/') ? 'path' : 'command');
}
