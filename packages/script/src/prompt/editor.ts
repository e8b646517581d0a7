import { type ChangeOptions, change, isDryRun } from '@shellac/core';
import { variable } from '@shellac/core/internal';
import { quoteCommand } from '@shellac/exec';
import { execute, stageOf } from '@shellac/exec/internal';

/**
 * Opens files in `EDITOR`, else `VISUAL`, else `vi`, on the script's own stdin and stdout, and waits. The variable is
 * shell text and may hold options, as in `code --wait`. The names of the files are never parsed.
 *
 * @throws CommandError if the editor's status is not 0.
 * @shell script_edit
 * @example
 * ```ts no-run
 * await edit('/etc/motd');
 * ```
 */
export async function edit(file: string | readonly string[], options: ChangeOptions = {}): Promise<void> {
  const editor = variable('EDITOR')?.trim() || variable('VISUAL')?.trim() || 'vi';
  // To vi, a word that starts with + is a command.
  const files = [file].flat().map((name) => (/^[-+]/.test(name) ? `./${name}` : name));
  const stage = stageOf(['/bin/sh', '-c', `${editor} "$@"`, 'sh', ...files]);
  const running = { output: 'inherit', trace: false, dryRun: false, forwardSignals: true } as const;
  const open = () => execute([stage], running, { neverRelays: true }).result;
  await change(`${editor} ${quoteCommand(files)}`, { dryRun: isDryRun(options) }, open);
}
