import { failure, type SvcOptions, systemctl, unit } from './systemctl.ts';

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
  let state = await fileState(name, options);
  if (state === 'alias') state = await fileState((await ownName(name, options)) ?? name, options);
  if (state !== 'alias') return state === 'enabled' || state === 'enabled-runtime';
  throw failure(`ask about ${name}`, { status: 1, stdout: '', stderr: 'it is an alias, and systemctl names no unit' });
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
  // With no service manager to ask, systemctl tells where an alias leads only in its log.
  const { stderr } = await systemctl(['is-enabled', ...unit(alias)], options, { SYSTEMD_LOG_LEVEL: 'debug' });
  return /Found unit \S+ at .*\/(\S+) \(/.exec(stderr)?.[1];
}
