import type { Shell } from '../bash/shell.ts';
import type { Source } from './input.ts';
import type { Sink } from './output.ts';

/**
 * Where a command runs. Packages resolve paths against the process's directory and read `process.env`, so a host
 * also makes those the caller's for the length of the call.
 */
export interface Host {
  env: Readonly<Record<string, string | undefined>>;
  stdin: Source;
  stdout: Sink;
  stderr: Sink;
  /** The calling shell, for a call from a bash function. */
  shell?: Shell | undefined;
  /** A folder that lasts as long as the calling script, in which to note what that has been told. */
  notes?: string | undefined;
  /** Set by a host that serves other calls too. It throws, and has the call made again in a process of its own. */
  leave?: () => never;
}
