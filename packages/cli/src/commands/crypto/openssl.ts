import { type ProgramOptions, type ProgramResult, runProgram } from '@shellac/core';
import { onExit } from '@shellac/script';
import { Failure } from '../../command/failure.ts';

/** Makes a call so that a signal that ends this process also ends its program and removes its temporary files. */
export async function tidily<Result>(call: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const cancel = onExit(() => controller.abort());
  try {
    return await call(controller.signal);
  } finally {
    cancel();
  }
}

export function runOpenssl(args: readonly string[], options: ProgramOptions): Promise<ProgramResult> {
  return tidily((signal) => runProgram('openssl', args, { ...options, signal }));
}

/** Runs `openssl` on the command's own streams, and gives its status. */
export async function handOver(...args: string[]): Promise<number> {
  return (await runOpenssl(args, { output: 'inherit' })).status;
}

/** What `openssl` printed about a file, if it succeeded. */
export function outputAbout(file: string, { status, stdout, stderr }: ProgramResult): string {
  if (status === 0) return stdout;
  throw new Failure(`${file}: ${stderr.trim() || `openssl ended with status ${status}`}`);
}
