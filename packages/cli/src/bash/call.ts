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

async function serve(answers: boolean): Promise<number> {
  const chunks = [...descriptorSource(REQUEST_FD, 'the call').read(64 * 1024)];
  closeSync(REQUEST_FD);
  const { variables, facts, name, words } = parseRequest(splitWords(Buffer.concat(chunks)));
  Object.assign(process.env, variables);
  const answer = answers ? takeOver(ANSWER_FD) : undefined;

  const shell = answers ? new Shell(facts) : undefined;
  const host = { ...processHost(), shell };
  host.stdin = resumed(host.stdin, takenInput(facts));
  const status = await runCommand(requireCommand(name), { name, words, json: false }, host);
  if (!shell || answer === undefined) return status;
  descriptorSink(answer, 'the answer').write(toBytes(shell.retry() ?? shell.ending(status)));
  return 0;
}

serve(process.argv[2] === 'answer').then((status) => {
  process.exitCode = status;
});
