import { RequirementError } from '@shellac/core';
import { IDENTIFIER, parseSwitch, variable } from '@shellac/core/internal';
import { parseDecimal } from './decimal.ts';

/**
 * Gives the values of variables that must be set and not empty.
 *
 * @throws RequirementError naming all that are not. It shows no value.
 * @throws RangeError if a name is not an identifier.
 * @shell env_require
 * @example
 * ```ts
 * const { PATH } = envRequire('PATH');
 * envRequire('PATH', 'BACKUP_BUCKET'); // throws Error
 * ```
 */
export function envRequire<Name extends string>(...names: Name[]): Record<Name, string> {
  const values = names.map((name) => [name, read(name)] as const);
  const unmet = values.filter(([, value]) => value === '').map(([item]) => ({ item, kind: 'variable' as const }));
  if (unmet.length > 0) throw new RequirementError(unmet);
  return Object.fromEntries(values) as Record<Name, string>;
}

/**
 * Gives a variable's value, or the fallback if it is unset or empty. The fallback's type says how the value is read:
 * as text, as a finite decimal number, or as a switch, which is `1`, `true`, `yes` or `on`, or else `0`, `false`, `no`
 * or `off`, in any case.
 *
 * @throws TypeError if the value cannot be read that way.
 * @shell env_default
 * @example
 * ```ts
 * process.env.KEEP_DAYS = '30';
 * envDefault('KEEP_DAYS', 7); // => 30
 * envDefault('BACKUP_DIR', '/var/backups'); // => '/var/backups'
 * envDefault('KEEP_DAYS', false); // throws TypeError
 * ```
 */
export function envDefault(name: string, fallback: string): string;
export function envDefault(name: string, fallback: number): number;
export function envDefault(name: string, fallback: boolean): boolean;
export function envDefault(name: string, fallback: string | number | boolean): string | number | boolean {
  const text = read(name);
  if (text === '') return fallback;
  if (typeof fallback === 'string') return text;
  const value = typeof fallback === 'number' ? parseDecimal(text) : parseSwitch(text);
  if (value !== undefined) return value;
  const rule = typeof fallback === 'number' ? 'a decimal number' : '1, true, yes, on, 0, false, no or off';
  throw new TypeError(`Cannot read ${name}: it must be ${rule}, got ${JSON.stringify(text)}`);
}

/**
 * Tells whether a variable is `1`, `true`, `yes` or `on`, in any case. This is how `DEBUG`, `TRACE`, `DRY_RUN` and
 * `LOG_SYSLOG` are read: any other value is off.
 *
 * @example
 * ```ts
 * process.env.VERBOSE = 'Yes';
 * envIsOn('VERBOSE'); // => true
 * ```
 */
export function envIsOn(name: string): boolean {
  return parseSwitch(read(name)) === true;
}

function read(name: string): string {
  if (IDENTIFIER.test(name)) return variable(name) ?? '';
  throw new RangeError(`Cannot read a variable: its name must be an identifier, got ${JSON.stringify(name)}`);
}
