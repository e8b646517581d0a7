import { IDENTIFIER } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';
import { shown, spelt } from '../command/command.ts';
import { destinationOf, type RunOptions } from '../command/options.ts';
import { redirecting, type Stage } from '../command/stage.ts';
import { STOPPER, type Stopping, stopperOperands } from '../job/stopper.ts';
import { anchored, fileSteps, remoteFile } from './files.ts';

// A job goes to its host as a POSIX script on the first line of stdin, so that no login shell parses it and no list of
// processes shows its variables. The script keeps these descriptors from the job's programs:
//
//   3     the file that is the input; or, if the input is the connection's, the connection's stdout
//   4, 5  the files of the options stdout and stderr
//   6, 7  the job's stdout and stderr, which `cat` passes on: it ends only when all of their writers have
//   8, 9  the connection's stdin and stderr
//
// It reports in lines that start with a mark. It stops the job when its stdin ends; or, if that is the job's input, when
// it can no longer report on stdout, which is the stream that closes even if the connection is a shared one.

/** The command for `ssh`, which every shell from csh to fish reads alike. */
export const BOOTSTRAP = `exec sh -c 'read -r _shellac && eval "$(printf "$_shellac")"'`;

/** A connection that breaks also ends the input, which the job must not take for the whole of it. */
const FEEDER = '{ cat <&8; _shellac_nap; _shellac_say alive >&3 || exec sleep 600; }';

/** Whether the job reads the connection's stdin, which otherwise ends only to say that the job must stop. */
export function readsConnection({ input }: RunOptions): boolean {
  return input !== undefined && !remoteFile(input);
}

/** The line that {@link BOOTSTRAP} reads. */
export function remoteScript(stages: readonly Stage[], options: RunOptions & Stopping, mark: string): string {
  const { cwd, killSignal } = options;
  if (cwd === '') throw new Error('Cannot run a command: its directory cannot be entered, got ""');
  const { open, commit, discard } = fileSteps(stages, options, mark);
  const isFed = readsConnection(options);
  // The plumbing outlasts the signal that stops the job, to pass on its last words and its status.
  const signal = /^SIG(KILL|STOP)$/.test(killSignal) ? 'TERM' : killSignal.slice('SIG'.length);
  const relay = `(trap '' ${signal}; exec cat)`;

  const script = `
    exec 8<&0 9>&2 </dev/null ${isFed ? '3>&1' : ''}
    _shellac_say() { (printf '\\0%s %s\\n' ${mark} "$1"); }
    _shellac_nap() { (exec >/dev/null 3>&- 9>&-; sleep 0.1 || sleep 1); }
    _shellac_fail() { ${discard}; _shellac_say refused >&9; exit 1; }
    _shellac_say connected >&9
    ${orFailing([...(cwd === undefined ? [] : [`cd -P ${anchored(cwd)}`]), ...open])}
    _shellac_say started; _shellac_say started >&9
    exec 2>/dev/null
    { ${isFed ? 'while _shellac_say alive; do _shellac_nap; done' : 'read -r _ <&8'}
      ${discard}; exec sh -c ${spelt(STOPPER)} sh ${stopperOperands(options)} $$; } &
    { ${pipelineText(stages, options, signal, discard)} | ${relay} >&9; } 6>&1 | ${relay}
    kill $!
    exec 2>&9
    ${orFailing(commit)}
    _shellac_say ended; _shellac_say ended >&9`;
  return `${asFormat(script)}\n`;
}

function orFailing(steps: readonly string[]): string {
  return steps.map((step) => `{ ${step}; } || _shellac_fail`).join('\n');
}

/** The stages, each of which reports its status. Its own stdout is the job's stderr. */
function pipelineText(stages: readonly Stage[], options: RunOptions, signal: string, discard: string): string {
  const stdout = targetOf('stdout', options);
  const stderr = options.stderr === 'stdout' ? stdout : targetOf('stderr', options);
  const programs = stages.map(
    (stage, at) =>
      `{ trap : ${signal}
         (exec 2>${stderr} 3<&- 4>&- 5>&- 6>&- 7>&- 8<&- 9>&-; ${stageText(stage, options)})
         set -- $?; [ $1 = 0 ] || ${discard}; _shellac_say "status ${at} $1" >&9; }`,
  );
  const all = readsConnection(options) ? [FEEDER, ...programs] : programs;
  return `{ ${all.join(' | ')}; } 7>&1 >${stdout} ${remoteFile(options.input) ? '<&3' : ''}`;
}

/** What follows `>` for a stream. One that is not wanted stays there, where a daemon that keeps it holds nothing up. */
function targetOf(name: 'stdout' | 'stderr', options: RunOptions): string {
  const destination = destinationOf(name, options);
  if (destination === 'ignore' && !options.onLine) return '/dev/null';
  const [file, relayed] = name === 'stdout' ? ['&4', '&6'] : ['&5', '&7'];
  return remoteFile(destination) ? file : relayed;
}

function stageText({ command, env, redirections }: Stage, options: RunOptions): string {
  const [program = ''] = command;
  const variables = Object.entries({ ...options.env, ...env });
  // `env` has the variables among its arguments for a moment, so it is only for what a shell cannot do.
  const needsEnv = options.inheritEnv === false || variables.some(([name]) => !IDENTIFIER.test(name));
  if (program.startsWith('-') || (needsEnv && program.includes('='))) {
    throw new RangeError(
      `Cannot run a command on a host: its shell would misread the program's name, got ${shown(program)}`,
    );
  }
  const set = variables.flatMap(([name, value]) => (value === undefined ? [] : spelt(`${name}=${value}`)));
  const unset = variables.flatMap(([name, value]) => (value === undefined && IDENTIFIER.test(name) ? name : []));
  const starter = needsEnv ? ['env', ...(options.inheritEnv === false ? ['-i'] : []), '--', ...set] : [];
  return [
    ...(redirections.length > 0 ? [redirecting(redirections, spelt)] : []),
    ...unset.map((name) => `unset ${name}`),
    ...(needsEnv ? [] : set.map((assignment) => `export ${assignment}`)),
    ['exec', ...starter, ...command.map(spelt)].join(' '),
  ].join('; ');
}

/** One line of ASCII from which `printf` makes the text. */
function asFormat(text: string): string {
  const octal = (byte: number) => `\\${byte.toString(8).padStart(3, '0')}`;
  return text.trim().replace(/[^ -$&-[\]-~]+/gu, (others) => Array.from(toBytes(others), octal).join(''));
}
