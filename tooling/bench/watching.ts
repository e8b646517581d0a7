import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type * as Net from '@shellac/net';
import type * as Sys from '@shellac/sys';
import { type Contest, OwnTime } from './contest.ts';
import { built, ENV, output, SHELLAC } from './programs.ts';

/** Starts so many processes that each have a socket, and then times each expression that it is sent. They end with us. */
const CROWD = `
import os, psutil, socket, sys, time
alive, ours = os.pipe()
for _ in range(int(sys.argv[1])):
    with socket.create_server(('127.0.0.1', 0)) as held:
        actions = [(os.POSIX_SPAWN_DUP2, alive, 0), (os.POSIX_SPAWN_DUP2, held.fileno(), 3)]
        held.set_inheritable(True)
        os.posix_spawn('/bin/cat', ['cat'], {}, file_actions=actions)
for line in sys.stdin:
    began = time.perf_counter()
    eval(line)
    print((time.perf_counter() - began) * 1000, flush=True)`;

const FIELDS =
  "['pid', 'ppid', 'name', 'cmdline', 'uids', 'status', 'create_time', 'cpu_times', 'memory_info', 'num_threads']";

let crowd: ((expression: string) => Promise<OwnTime>) | undefined;

function startCrowd(): NonNullable<typeof crowd> {
  const python = spawn('/usr/bin/python3', ['-c', CROWD, '1000'], { env: ENV, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface(python.stdout)[Symbol.asyncIterator]();
  return async (expression) => {
    python.stdin.write(`${expression}\n`);
    return new OwnTime(Number((await answers.next()).value));
  };
}

function againstPsutil(work: string, expression: string, load: () => Promise<() => unknown[]>): Contest {
  return {
    work: `\`${work}\`, among 1,000 processes with a socket each`,
    peer: 'psutil',
    target: 1,
    rounds: 21,
    async prepare() {
      crowd ??= startCrowd();
      const [ask, read] = [crowd, await load()];
      await ask('0');
      if (read().length < 1000) throw new Error(`${work} has missed some of the crowd`);
      const ours = () => {
        const began = performance.now();
        read();
        return new OwnTime(performance.now() - began);
      };
      return { ours, theirs: () => ask(expression) };
    },
  };
}

export const report: Contest = {
  work: '`shellac report`',
  peer: '`node -e 0`',
  target: 2,
  rounds: 51,
  prepare: () => ({ ours: () => void output([SHELLAC, 'report']), theirs: () => void output(['node', '-e', '0']) }),
};

/** These come last, since the crowd stays. */
export const crowded: Contest[] = [
  againstPsutil(
    'sys.processes()',
    `list(psutil.process_iter(${FIELDS}))`,
    async () => (await built<typeof Sys>('sys')).processes,
  ),
  againstPsutil(
    'net.connections()',
    'psutil.net_connections()',
    async () => (await built<typeof Net>('net')).connections,
  ),
];
