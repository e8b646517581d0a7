// The process that serves one call from a bash function, when the resident helper does not.
import { closeSync, openSync } from 'node:fs';
import { toBytes } from '@shellac/path';
import { runCommand } from '../command/runner.ts';
import { descriptorSink, descriptorSource, processHost } from '../io/descriptor.ts';
import type { Source } from '../io/input.ts';
import { requireCommand } from '../registry.ts';
import { parseRequest, splitWords, takenInput } from './request.ts';
import { Shell } from './shell.ts';

const REQUEST_FD = 213;
const ANSWER_FD = 214;
const WATCH_MS = 100;

/** Puts in front of stdin what the helper had taken from it before it gave the call up. */
function resumed(stdin: Source, taken: Buffer): Source {
  return {
    ...stdin,
    *read(size) {
      for (let at = 0; at < taken.length; at += size) yield taken.subarray(at, at + size);
      yield* stdin.read(size);
    },
  };
}

/** Replaces an inherited descriptor by one that no program that we start can hold open. */
function takeOver(inherited: number): number {
  const fd = openSync(`/dev/fd/${inherited}`, 'w');
  closeSync(inherited);
  return fd;
}

/** Killing a job, as in `net_download URL & kill $!`, kills only its shell, which tells nobody. */
function endWith(shell: number): void {
  if (!shell || shell === process.pid) return;
  const check = () => process.ppid === shell || process.kill(process.pid, 'SIGTERM');
  check();
  setInterval(check, WATCH_MS).unref();
}

/** Node has raised its limit on open files, and has no call to lower it for the programs that it starts. */
function limitOpenFiles(limit: string): void {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const options = { env: { PATH: '/usr/bin:/bin' }, stdio: 'ignore' } as const;
  spawnSync('prlimit', [`--pid=${process.pid}`, `--nofile=${limit.trim()}:`], options);
}

async function serve(answers: boolean): Promise<number> {
  const chunks = [...descriptorSource(REQUEST_FD, 'the call').read(64 * 1024)];
  closeSync(REQUEST_FD);
  const [openFiles = '', ...request] = splitWords(Buffer.concat(chunks));
  const { variables, notes, facts, name, words } = parseRequest(request);
  const command = requireCommand(name);
  if (command.wraps && !answers) limitOpenFiles(openFiles);
  // DRY_RUN is sent for the warning of a change. Nothing else is to find it, unless the script has exported it.
  const warns = (command.changes || command.touches) && !command.wraps;
  if (!warns && !command.env?.includes('DRY_RUN')) delete variables.DRY_RUN;
  Object.assign(process.env, variables);
  const answer = answers ? takeOver(ANSWER_FD) : undefined;

  const shell = answers ? new Shell(facts) : undefined;
  const host = { ...processHost(), shell, notes };
  host.stdin = resumed(host.stdin, takenInput(facts));
  const status = await runCommand(command, { name, words, json: false }, host);
  if (!shell || answer === undefined) return status;
  descriptorSink(answer, 'the answer').write(toBytes(shell.retry() ?? shell.ending(status)));
  return 0;
}

endWith(Number(process.argv[3]));
serve(process.argv[2] === 'answer').then((status) => {
  process.exitCode = status;
});
