import { word } from '../bash/quote.ts';
import { Failure } from '../command/failure.ts';
import type { Context } from '../io/context.ts';

export const CHECK = ['--check COMMAND', 'Write only if this shell text succeeds, with the draft as $1'] as const;

/** The `check` of an edit, for a COMMAND that may have been left out. All that it prints goes to stderr. */
export function draftCheck(command: string | undefined, context: Context): ((draft: string) => void) | undefined {
  if (command === undefined) return undefined;
  if (command.trim() === '') throw new Failure('COMMAND must not be empty', 'usage');
  context.standAlone();
  return (draft) => {
    const { spawnSync } = process.getBuiltinModule('node:child_process');
    // Node passes a program only UTF-8.
    const code = `set -- ${word(draft)}; eval ${word(command)}`;
    const { error, status, signal } = spawnSync('bash', ['--norc', '-c', code], {
      env: context.env,
      stdio: ['ignore', 2, 2],
    });
    if (error) throw error;
    if (status !== 0) throw new Failure(`the check ended with ${signal ?? `status ${status}`}, so nothing was changed`);
  };
}
