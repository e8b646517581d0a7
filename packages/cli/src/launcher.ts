// Prints the line with which the `sh` of bin/shellac.js goes on, for a command that hands its own state to others.
//
// As it starts, Node forgets which signals were ignored, raises its limit on open files and keeps descriptors from its
// children. So a command that wraps a COMMAND is handed to bash, which does none of that. And `sh` may have dropped the
// variables whose names it cannot use, exported functions among them, so those are put back.
import { readFileSync } from 'node:fs';
import { which } from '@shellac/core';
import { parseSwitch } from '@shellac/core/internal';
import { basename, fromBytes, toBytes } from '@shellac/path';
import { descriptorSink } from './io/descriptor.ts';
import { findCommand, locate } from './registry.ts';

const ENV = '/usr/bin/env';

/** The variables that bash resets or drops as it starts. */
const RESET_BY_BASH = /^(SHELLOPTS|BASHOPTS|IFS|PS[124])=/;

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
const nameOf = (variable: string): string => variable.split('=', 1)[0] as string;

/** The variables with which a process was started, as `NAME=VALUE`. Only Linux tells. */
function environmentOf(pid: string): string[] | undefined {
  try {
    return fromBytes(readFileSync(`/proc/${pid}/environ`))
      .split('\0')
      .slice(0, -1);
  } catch {
    return undefined;
  }
}

const given = environmentOf(String(process.env._shellac_launcher));

/** The line that runs a program with the variables that `sh` was given. */
function execution(program: string): string {
  const passed = environmentOf('self');
  if (!given || !passed) return `exec ${program}`;
  const lost = given.filter((variable) => variable.includes('=') && !passed.includes(variable));
  const added = passed.map(nameOf).filter((name) => !given.map(nameOf).includes(name));
  const unset = (names: string[]) => names.map((name) => `-u ${name} `).join('');
  const plainly = `exec ${ENV} ${unset(added)}-- ${lost.map(quoted).join(' ')} ${program}`;
  if (lost.length === 0) return plainly;

  // A value may be a secret, so where `env` can take it from another variable, it stays off the command line.
  const carriers = lost.map((_, at) => `_shellac_${at}`);
  const assignments = lost.map((variable, at) => `${carriers[at]}=${quoted(variable)}`).join(' ');
  const words = `${unset([...added, ...carriers])}-- ${carriers.map((name) => `\${${name}}`).join(' ')}`;
  return `${ENV} -S true 2>/dev/null && ${assignments} exec ${ENV} -S ${quoted(words)} ${program}; ${plainly}`;
}

function handOver([executable = '', first = '']: readonly string[]): string {
  // A symlink named after a command runs that command.
  const isLinked = locate(basename(executable)) !== undefined;
  const name = locate(isLinked ? basename(executable) : first)?.canonical ?? '';
  const command = findCommand(name);
  // In a dry run it is for Node to hold COMMAND back.
  const isReal = parseSwitch(process.env.SHELLAC_DRY_RUN || 'off') === false;
  const bash = command?.wraps && !command.bashOnly && isReal ? which('bash') : undefined;
  if (!bash) return execution(`${quoted(process.execPath)} -- "$0" "$@"`);
  const reset = given?.filter((variable) => RESET_BY_BASH.test(variable)) ?? [];
  const words = [bash, '--norc', '-p', '--', `${__dirname}/program.bash`, process.execPath, name, ...reset, '--'];
  return `${isLinked ? '' : 'shift; '}${execution(`${words.map(quoted).join(' ')} "$@"`)}`;
}

descriptorSink(1, 'stdout').write(toBytes(handOver(process.argv.slice(1))));
