import { ProgramError } from '@shellac/core';
import { failure, type SvcOptions, systemctl, unit } from './systemctl.ts';

export interface UnitFile {
  name: string;
  state: string;
}

export const ENABLED = ['enabled', 'enabled-runtime'];

/**
 * Tells whether a unit has been enabled. A static, indirect, linked, masked or unknown one has not. An alias is as the
 * unit that it names.
 *
 * @throws ProgramError if `systemctl` fails, since "could not ask" must not read as "no".
 * @shell svc_enabled
 * @example
 * ```ts no-run
 * await enabled('backup.timer'); // e.g. true
 * ```
 */
export async function enabled(name: string, options: SvcOptions = {}): Promise<boolean> {
  return ENABLED.includes((await unitFile(name, options)).state);
}

/** What `is-enabled` says of a unit, and its own name if `name` is an alias. */
export async function unitFile(name: string, options: SvcOptions): Promise<UnitFile> {
  const state = await fileState(name, options);
  return state === 'alias' ? fileBehind(name, options) : { name, state };
}

async function fileBehind(alias: string, options: SvcOptions): Promise<UnitFile> {
  const name = await ownName(alias, options);
  const state = name === undefined ? 'not-found' : await fileState(name, options);
  // A link to a file of another name, outside the folders of units, is called an alias whether it is enabled or not.
  if (name !== undefined && state !== 'alias' && state !== 'not-found') return { name, state };
  throw new ProgramError(`ask about ${alias}`, { status: 1, stderr: 'it is an alias of no unit that systemctl knows' });
}

async function fileState(name: string, options: SvcOptions): Promise<string> {
  const result = await systemctl(['is-enabled', ...unit(name)], options);
  // A SysV script's helper may print something first.
  const word = /(?:^|\n)([a-z-]+)$/.exec(result.stdout.trim())?.[1];
  if (word !== undefined) return word;
  // Before systemd 253 an unknown unit has no word. A missing bus is "No such file" too, but is no answer.
  if (/No such file/.test(result.stderr) && !/\bbus\b/i.test(result.stderr.replaceAll(name, ''))) return 'not-found';
  throw failure(`ask about ${name}`, result);
}

async function ownName(alias: string, options: SvcOptions): Promise<string | undefined> {
  const id = /^Id=(.+)/m.exec((await systemctl(['show', '--property=Id', ...unit(alias)], options)).stdout)?.[1];
  if (id !== undefined) return id;
  // With no service manager to ask, only the log tells where an alias leads among the files that systemctl sees.
  const { stderr } = await systemctl(['is-enabled', ...unit(alias)], options, { SYSTEMD_LOG_LEVEL: 'debug' });
  return /Found unit \S+ at .*\/(\S+) \(/.exec(stderr)?.[1];
}
