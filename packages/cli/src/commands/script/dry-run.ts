// Which COMMAND still runs in a dry run: only one whose own steps pass the gate, or are the script's to answer for.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDryRun, which } from '@shellac/core';
import { holdsBackProgram } from '@shellac/core/internal';
import { type Command, quoteCommand } from '@shellac/exec';
import { isOurDefinition } from '../../bash/function.ts';
import { word } from '../../bash/quote.ts';
import type { Shell } from '../../bash/shell.ts';

/** The builtins that reach other processes. To skip another, such as `cd`, would send the rest of a script astray. */
const OUTWARD = ['builtin', 'command', 'eval', 'exec', 'kill'];

/** In a dry run this shows `action`, and tells the caller to leave it undone. `DRY_RUN` has no say. */
export function holdsBack(action: string): boolean {
  return isDryRun() && holdsBackProgram(() => action, {});
}

/** The same for a COMMAND, unless it is shellac, or is a function or a builtin of `shell`. */
export function holdsBackCommand(command: Command, shell?: Shell): boolean {
  if (!isDryRun()) return false;
  const [name = ''] = command;
  const kind = shell && kindOf(name, shell);
  if (kind === 'function' || (kind === 'builtin' && !OUTWARD.includes(name))) return false;
  return !isShellac(name, shell) && holdsBack(quoteCommand(command));
}

/** Whether a name is one of our own functions, or a program that is this installation and will find the switch on. */
export function isShellac(name: string, shell?: Shell): boolean {
  if (shell && kindOf(name, shell) === 'function') return isOurFunction(name, shell);
  if (shell && (kindOf(name, shell) !== 'file' || !shell.attributes('SHELLAC_DRY_RUN').includes('x'))) return false;
  const program = which(name);
  const ours = ['../bin', '../../all/bin'].map((folder) => resolve(__dirname, folder, 'shellac.js'));
  return program?.isWellFormed() === true && ours.includes(realpathSync(program));
}

function isOurFunction(name: string, shell: Shell): boolean {
  return shell.expand(`"$(builtin declare -f -- ${word(name)} || :)"`).some(isOurDefinition);
}

/** What `type -t` says of a name. Our function `shellac` counts as the program to which it passes its calls. */
export function kindOf(name: string, shell: Shell): string | undefined {
  if (name === 'shellac' && isOurFunction(name, shell)) return 'file';
  return shell.expand(`"$(builtin type -t -- ${word(name)} || :)"`)[0];
}
