import { ProgramError, type ProgramResult, runProgram, type WaitOptions } from '@shellac/core';

/** Options of every function here. By default there is no time limit. */
export interface SvcOptions extends WaitOptions {
  /** Asks the user's own service manager, not the system's. */
  user?: boolean | undefined;
}

export function systemctl(args: readonly string[], { user, timeoutMs, signal }: SvcOptions): Promise<ProgramResult> {
  return runProgram('systemctl', user ? ['--user', ...args] : args, { timeoutMs, signal });
}

/** What `systemctl` printed, if it succeeded. */
export async function outputOf(action: string, args: readonly string[], options: SvcOptions): Promise<string> {
  const result = await systemctl(args, options);
  if (result.status !== 0) throw new ProgramError(action, result);
  return result.stdout;
}

/** The arguments that name a unit, which can then never be taken for an option. */
export function unit(name: string): string[] {
  if (typeof name === 'string' && name !== '') return ['--', name];
  throw new RangeError(`Cannot name a unit: the name must not be empty, got ${JSON.stringify(name)}`);
}
