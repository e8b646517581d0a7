import { conceal } from '@shellac/core/internal';
import { type Command, checkCommand, quoteCommand } from './command.ts';
import { isFile, type RunOptions } from './options.ts';

export type FileOperator = '<' | '>' | '>>' | '2>' | '2>>';

export type Redirection = { operator: FileOperator; file: string } | { operator: '2>&1' };

/** One program of a pipeline, with the variables and the redirections that are its alone. */
export interface Stage {
  command: Command;
  env: Record<string, string>;
  redirections: Redirection[];
}

export function stageOf(command: Command): Stage {
  checkCommand(command);
  return { command, env: {}, redirections: [] };
}

/** A job as a trace or a dry run shows it. The variables of the `env` option, where secrets go, are left out. */
export function showJob(stages: readonly Stage[], { host, input, stdout, stderr }: RunOptions): string {
  const word = (text: string) => quoteCommand([text]);
  const shown = stages.map(({ command, env, redirections }, at) => {
    const all = [...redirections];
    if (at === 0 && isFile(input)) all.unshift({ operator: '<', file: input.file });
    if (at === stages.length - 1) {
      if (isFile(stderr)) all.unshift({ operator: stderr.append ? '2>>' : '2>', file: stderr.file });
      if (isFile(stdout)) all.unshift({ operator: stdout.append ? '>>' : '>', file: stdout.file });
    }
    const assignments = Object.entries(env).map(([name, value]) => `${name}=${word(value)}`);
    return [...assignments, quoteCommand(command), ...all.map((each) => spellRedirection(each, word))].join(' ');
  });
  return conceal(`${host ? `[${host}] ` : ''}${shown.join(' | ')}`);
}

function spellRedirection(redirection: Redirection, spell: (file: string) => string): string {
  return 'file' in redirection ? `${redirection.operator} ${spell(redirection.file)}` : redirection.operator;
}

/** Shell text that makes redirections for the rest of a script, or else ends it with the status that bash would give. */
export function redirecting(redirections: readonly Redirection[], spell: (file: string) => string): string {
  return `command exec ${redirections.map((each) => spellRedirection(each, spell)).join(' ')} || exit 1`;
}
