import { conceal } from '@shellac/core/internal';
import { type Command, checkCommand, quoteCommand } from './command.ts';
import { type FileDestination, type FileSource, isFile, type RunOptions } from './options.ts';

export type FileOperator = '<' | '>' | '>>' | '2>' | '2>>';

export type Redirection = { operator: FileOperator; file: string } | { operator: '2>&1' };

/** One program of a pipeline, with the variables and the redirections that are its alone. */
export interface Stage {
  command: Command;
  env: Record<string, string>;
  redirections: Redirection[];
}

/** What the files of a job must keep to, on any machine. */
export const FILE_RULES = {
  kept: 'its input must not be emptied for its output, unless by { file, atomic: true }',
  shared: 'stdout and stderr must write one file in one way',
};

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

/** The files that a job reads, and those that it empties as it starts. One that is both would be lost unread. */
export function filesOf(stages: readonly Stage[], { input, stdout, stderr }: RunOptions) {
  const redirected = (...operators: FileOperator[]): FileSource[] =>
    stages
      .flatMap(({ redirections }) => redirections)
      .flatMap((each) => ('file' in each && operators.includes(each.operator) ? each : []));
  const written = [stdout, stderr].flatMap((each): FileDestination[] => (isFile(each) ? [each] : []));
  const isNamed = ({ file }: FileSource) => !isOwnStream(file);
  return {
    read: [...(isFile(input) ? [input] : []), ...redirected('<')].filter(isNamed),
    emptied: [...written.filter(({ append, atomic }) => !append && !atomic), ...redirected('>', '2>')].filter(isNamed),
  };
}

/** Whether the meaning of a name depends on who opens it. */
export function isOwnStream(file: string): boolean {
  return /^\/(?:dev\/(?:std(?:in|out|err)$|fd\/)|proc\/self\/)/.test(file);
}

function spellRedirection(redirection: Redirection, spell: (file: string) => string): string {
  return 'file' in redirection ? `${redirection.operator} ${spell(redirection.file)}` : redirection.operator;
}

/** Shell text that makes redirections for the rest of a script, or else ends it with the status that bash would give. */
export function redirecting(redirections: readonly Redirection[], spell: (file: string) => string): string {
  return `command exec ${redirections.map((each) => spellRedirection(each, spell)).join(' ')} || exit 1`;
}
