import { ProgramError, type ProgramResult, runProgram, type WaitOptions } from '@shellac/core';

/** Options of every function here. By default there is no time limit. */
export interface SvcOptions extends WaitOptions {
  /** Asks the user's own service manager, not the system's. */
  user?: boolean | undefined;
}

/** The user's settings could colour a table, or silence the notice that nothing was done. */
const PLAIN = { SYSTEMD_COLORS: '0', SYSTEMD_URLIFY: '0', SYSTEMD_LOG_LEVEL: 'info', SYSTEMD_LOG_TARGET: 'console' };

export function systemctl(
  args: readonly string[],
  { user, timeoutMs, signal }: SvcOptions,
  env: Record<string, string> = {},
): Promise<ProgramResult> {
  const options = { timeoutMs, signal, locale: 'C', env: { ...PLAIN, ...env } } as const;
  return runProgram('systemctl', user ? ['--user', ...args] : args, options);
}

/** What `systemctl` printed, if the service manager did what was asked. */
export async function outputOf(action: string, args: readonly string[], options: SvcOptions): Promise<string> {
  const result = await systemctl(args, options);
  // In a chroot, or with SYSTEMD_OFFLINE, it does nothing and has status 0.
  if (result.status !== 0 || /^Running in chroot, ignoring/m.test(result.stderr)) throw failure(action, result);
  return result.stdout;
}

/** Making and removing links needs no service manager, so it works in a chroot, whatever is said there of reloading. */
export async function relink(action: string, args: readonly string[], options: SvcOptions): Promise<void> {
  const result = await systemctl(args, options);
  if (result.status !== 0) throw failure(action, result);
}

/** The error for a call that failed or gave no answer. Its status is never 0. */
export function failure(action: string, { status, stdout, stderr }: Omit<ProgramResult, 'stdoutBytes'>): ProgramError {
  if (status !== 0) return new ProgramError(action, { status, stderr });
  return new ProgramError(action, { status: 1, stderr: stderr || stdout || 'systemctl gave no answer\n' });
}

/** The arguments that name a unit, which can then never be taken for an option. */
export function unit(name: string): string[] {
  if (typeof name === 'string' && name !== '') return ['--', name];
  throw new RangeError(`Cannot name a unit: the name must not be empty, got ${JSON.stringify(name)}`);
}
