import type { SpawnSyncOptionsWithBufferEncoding, SpawnSyncReturns } from 'node:child_process';

type Options = SpawnSyncOptionsWithBufferEncoding & { env: NodeJS.ProcessEnv; input?: string | Uint8Array };

/** What a pipe takes without anybody reading it. */
const PIPE_BYTES = 65_536;

/** Takes in all of stdin, in a file that has no name, before the program starts. */
const SPOOL = 'file=$(mktemp) && exec 8>"$file" 9<"$file" && rm "$file" && cat >&8 && exec "$@" <&9 8>&- 9<&-';

/** `spawnSync` as Node has it. Deno's adds its own variables to `env`, and reads nothing until it has written all input. */
export function spawnAndWait(command: readonly string[], options: Options): SpawnSyncReturns<Buffer> {
  const [file = '', ...args] = process.versions.deno ? forDeno(command, options) : command;
  return process.getBuiltinModule('node:child_process').spawnSync(file, args, options);
}

function forDeno(command: readonly string[], { env, input = '' }: Options): string[] {
  const unwanted = Object.keys(process.env).flatMap((name) => (env[name] === undefined ? ['-u', name] : []));
  return [
    ...(Buffer.byteLength(input) > PIPE_BYTES ? ['/bin/sh', '-c', SPOOL, 'sh'] : []),
    ...(unwanted.length > 0 ? ['/usr/bin/env', ...unwanted] : []),
    ...command,
  ];
}
