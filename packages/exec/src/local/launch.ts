import { existsSync, statSync } from 'node:fs';
import { which } from '@shellac/core';
import { concealError, IDENTIFIER, variable } from '@shellac/core/internal';
import { toBytes, toFsPath } from '@shellac/path';
import {
  type Command,
  checkCommand,
  isPassable,
  quoteCommand,
  type RunResult,
  shown,
  spelt,
} from '../command/command.ts';

/** Where and with what variables a command runs. */
export interface LaunchOptions {
  /** Its directory. The default is the current one. */
  cwd?: string | undefined;
  /** Variables to lay over the script's own. `undefined` removes one. */
  env?: Record<string, string | undefined> | undefined;
  /** With `false`, it has no variables but those of `env`. */
  inheritEnv?: boolean | undefined;
}

/** What to pass to Node's `spawn`. */
export interface Launch {
  file: string;
  args: string[];
  options: { cwd?: string; env: Record<string, string> };
}

/** Linux takes 128 KiB in one variable, and a character may need four bytes. */
const SCRIPT_PART = /.{1,30000}/gsu;

/** Checks a command, so that it can fail to start only for a fault of its program. */
export function prepare(command: Command, { cwd, env = {}, inheritEnv = true }: LaunchOptions = {}): Launch {
  checkCommand(command);
  checkVariables(env);
  const inherited = Object.keys(inheritEnv ? process.env : {}).map((name) => [name, variable(name)]);
  const variables = Object.entries<string | undefined>({ ...Object.fromEntries(inherited), ...env }).filter(
    (pair): pair is [string, string] => pair[1] !== undefined,
  );
  if (cwd !== undefined) checkDirectory(cwd);

  const [file = '', ...args] = command;
  const plain = Object.fromEntries(variables.filter(([, value]) => value.isWellFormed()));
  const odd = variables.filter(([, value]) => !value.isWellFormed());
  if (odd.length === 0 && [cwd ?? '', ...command].every((text) => text.isWellFormed())) {
    return { file, args, options: { env: plain, ...(cwd !== undefined && { cwd }) } };
  }

  // Node would put U+FFFD for each byte that is not UTF-8. A shell can spell them, and then become the command.
  const steps = [
    ...(cwd === undefined ? [] : [`cd -P ${spelt(cwd.startsWith('/') ? cwd : `./${cwd}`)}`]),
    ...odd.map(([name, value]) => `export ${exportable(name)}=${spelt(value)}`),
    `exec ${command.map(spelt).join(' ')}`,
  ];
  return throughShell(steps.join(' && '), plain);
}

/** The script goes in variables, where no list of processes shows it, and in several, as each has a limit of its own. */
function throughShell(script: string, env: Record<string, string>): Launch {
  const parts = (script.match(SCRIPT_PART) ?? []).map((part, at) => [`_shellac_${at}`, part] as const);
  const names = parts.map(([name]) => name);
  const args = ['-c', `eval "unset ${names.join(' ')}; $${names.join('$')}"`];
  return { file: '/bin/sh', args, options: { env: { ...env, ...Object.fromEntries(parts) } } };
}

export function checkVariables(env: NonNullable<LaunchOptions['env']>): void {
  for (const [name, value] of Object.entries(env)) {
    if (value === undefined || (name !== '' && !name.includes('=') && isPassable(name + value))) continue;
    throw new RangeError(`Cannot run a command: a variable has an impossible name or value, got ${shown(name)}`);
  }
}

/** The result of a command that the system would not start. */
export function failureToStart(
  [program = '']: Command,
  { options }: Launch,
  { code }: NodeJS.ErrnoException,
): RunResult {
  const { PATH: path } = options.env;
  const isInPath = () => path?.split(':').some((folder) => existsSync(toBytes(`${folder}/${program}`)));
  // How a search ends depends on the runtime, and on whether it has met a directory that is closed to us.
  const wasSought = !program.includes('/') && (code === 'ENOENT' || code === 'EACCES');
  const isForbidden = wasSought && program !== '' && isInPath() && (code === 'EACCES' || !which(program, { path }));
  const isAbsent = !isForbidden && (wasSought || code === 'ENOENT' || program === '');
  const reason = isAbsent ? 'command not found' : reasonFor(isForbidden ? 'EACCES' : code);
  return {
    status: isAbsent ? 127 : 126,
    stdout: '',
    stderr: `${quoteCommand([program])}: ${reason}\n`,
    timedOut: false,
  };
}

/** The system's words for an error, such as `permission denied`. */
export function reasonFor(code: string | undefined): string | undefined {
  const known = [...process.getBuiltinModule('node:util').getSystemErrorMap().values()];
  return known.find(([name]) => name === code)?.[1] ?? code;
}

/** Node would report a directory that is absent as a program that is. */
function checkDirectory(cwd: string): void {
  try {
    // Looking up a name in it needs the same right as entering it.
    statSync(toFsPath(cwd && `${cwd}/.`));
  } catch (cause) {
    throw concealError(
      new Error(`Cannot run a command: its directory cannot be entered, got ${shown(cwd)}`, { cause }),
    );
  }
}

function exportable(name: string): string {
  if (IDENTIFIER.test(name)) return name;
  throw new RangeError(`Cannot run a command: a variable with such a name must be UTF-8, got ${JSON.stringify(name)}`);
}
