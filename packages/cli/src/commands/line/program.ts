import { statusOfSignal } from '@shellac/core/internal';
import type { Lines } from '@shellac/line';
import { toBytes } from '@shellac/path';
import { escaped, word, words } from '../../bash/quote.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';

/** Runs the first line of a feed, which reads the rest. `bash/on-demand/line.bash` does the same in the calling shell. */
const FEED_READER = 'IFS= read -r _shellac_loop && eval "$_shellac_loop"';

/**
 * What bash needs to run a command once for each line: a loop, and then the lines as data for it. They are escaped,
 * because `read` would drop a NUL.
 */
export async function* feed(code: string, lines: Lines): AsyncGenerator<string, void> {
  yield `${[
    // IFS may be read-only, but REPLY is never split.
    'builtin set +e --; builtin trap - ERR; _shellac_status=0 _shellac_reply=${REPLY-};',
    'while builtin read -r; do _shellac_line=$REPLY REPLY=$_shellac_reply;',
    `if builtin printf '%b\\n' "$_shellac_line" 2>/dev/null | (builtin eval -- ${word(code)});`,
    'then _shellac_status=0; else _shellac_status=${PIPESTATUS[1]}; fi;',
    // The writing end of a pipe is ready to be read only once its reader has gone.
    'if ((_shellac_status)) && [[ -p /dev/fd/1 ]] && builtin read -t 0 <&1; then builtin exit 141; fi;',
    'done; builtin exit "$_shellac_status"',
  ].join(' ')}\n`;
  let isInLine = false;
  for await (const chunk of lines.bytes()) {
    yield escaped(chunk).replace(/\\n/g, '\n');
    isInLine = chunk.at(-1) !== 0x0a;
  }
  if (isInLine) yield '\n';
}

/** Has a new bash run a feed, and gives its status. */
export async function runFeed(pieces: AsyncIterable<string>, { env }: Context): Promise<number> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const bash = spawn('bash', ['--norc', '-c', FEED_READER], { env, stdio: ['pipe', 'inherit', 'inherit'] });
  const ended = new Promise<Ending>((resolve) => {
    bash.on('error', (error) => resolve({ error })).on('close', (status, signal) => resolve({ status, signal }));
  });
  bash.stdin.on('error', () => {});
  try {
    for await (const piece of pieces) {
      // Reading blocks the process, so each piece must be on its way before the next is asked for.
      if (await new Promise((resolve) => bash.stdin.write(toBytes(piece), resolve))) break;
    }
  } finally {
    bash.stdin.end();
    await ended;
  }
  return statusOf('bash', await ended);
}

/** Runs the system's `sort` on this process's own streams, and gives its status. */
export function systemSort(args: readonly string[], context: Context): number {
  context.standAlone();
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const options = { env: { ...context.env, LC_ALL: 'C' }, stdio: 'inherit' } as const;
  // Node passes a program only UTF-8.
  return args.every((each) => each.isWellFormed())
    ? statusOf('sort', spawnSync('sort', args, options))
    : statusOf('bash', spawnSync('bash', ['--norc', '-c', `exec sort ${words(args)}`], options));
}

interface Ending {
  error?: NodeJS.ErrnoException | undefined;
  status?: number | null;
  signal?: NodeJS.Signals | null;
}

function statusOf(program: string, { error, status, signal }: Ending): number {
  if (error) throw error.code === 'ENOENT' ? new Failure(`${program}: command not found`, 127) : error;
  return signal ? statusOfSignal(signal) : (status ?? 1);
}
