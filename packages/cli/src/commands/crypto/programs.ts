import { type ProgramOptions, type ProgramResult, runProgram } from '@shellac/core';
import { complaintOf } from '@shellac/crypto/internal';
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

function runOpenssl(args: readonly string[], options: ProgramOptions): Promise<ProgramResult> {
  return tidily((signal) => runProgram('openssl', args, { ...options, signal }));
}

/** Runs `openssl` on the command's own streams, and gives its status. */
export async function handOver(...args: string[]): Promise<number> {
  return (await runOpenssl(args, { output: 'inherit' })).status;
}

/** All that `openssl` has to say of the certificate or the request in a file, which is given as PEM. */
export async function textOf(kind: 'x509' | 'req', file: string, pem: string): Promise<string> {
  const result = await runOpenssl([kind, '-text', '-noout'], { input: pem });
  if (result.status === 0) return result.stdout;
  throw new Failure(`${file}: ${complaintOf('openssl', result)}`);
}
