import type { SpawnOptions, SpawnSyncOptionsWithStringEncoding } from 'node:child_process';
import { basename } from 'node:path';
import { C_LOCALE } from '../process/locale.ts';
import { versionIn } from './banner.ts';

const TIMEOUT_MS = 5000;
const MAX_OUTPUT_BYTES = 1024 * 1024;

/** Deno's `maxBuffer` does not stop a program that prints for ever. This does, and keeps its status. */
const CUT_SHORT = [
  '/bin/sh',
  '-c',
  `exec 4>&1; cut() { head -c 1000000; }
  exit $({ { { "$@" 2>&1 >&5 3>&-; echo $? >&3; } | cut >&2; } 5>&1 | cut >&4; } 3>&1)`,
  'sh',
];

/** The statuses of a program that could not start, as for want of a library or an interpreter. */
const NOT_STARTED = [126, 127];

/** A usage line that has `-V` among the flags without a value, as those of ssh and tmux do. */
const OFFERS_V = /^usage: \S+ \[-[^\s\]V]*V\w*\]/im;

/** The version of a program, which is asked in each of the usual ways in turn. */
export function versionOf(program: string): string | undefined {
  const questions = ['--version', 'version', '-version'];
  for (let question = questions.shift(); question; question = questions.shift()) {
    const { text, status } = ask(program, question);
    const version = NOT_STARTED.includes(status ?? 0) ? undefined : versionIn(text, basename(program), status === 0);
    if (version) return version;
    // Before `version`, which ssh would take for a host.
    if (question === '--version' && OFFERS_V.test(text)) questions.unshift('-V');
  }
  return undefined;
}

function ask(program: string, question: string): { text: string; status: number | null } {
  // Loading node:child_process takes milliseconds, and most requirements name no version.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const options: SpawnSyncOptionsWithStringEncoding & Pick<SpawnOptions, 'detached'> = {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, ...C_LOCALE },
    encoding: 'latin1',
    timeout: TIMEOUT_MS,
    maxBuffer: MAX_OUTPUT_BYTES,
    killSignal: 'SIGKILL',
    // In a session of its own it cannot prompt at the terminal, and can be ended with all that it starts.
    detached: true,
  };
  const [file = '', ...args] = [...(process.versions.deno ? CUT_SHORT : []), program, question];
  const { pid, error, status, stdout, stderr } = spawnSync(file, args, options);
  if (error && pid) killGroup(pid);
  return { text: [stdout, stderr].join('\n'), status };
}

function killGroup(leader: number): void {
  try {
    process.kill(-leader, 'SIGKILL');
  } catch {
    // It left nothing running.
  }
}
