import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fromRoot } from '../workspace.ts';

export const SHELLAC = fromRoot('packages/cli/bin/shellac.js');

/** Nothing else, since a variable such as `NODE_EXTRA_CA_CERTS` slows Node's own start and would flatter us. */
export const ENV = { PATH: `${fromRoot('tooling/testing/bin')}:${process.env.PATH}`, LC_ALL: 'C.UTF-8' };

/** What a program prints. It must succeed. */
export function output([program = '', ...args]: readonly string[], env = {}): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: fromRoot(),
    env: { ...ENV, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (error || status !== 0) throw error ?? new Error(`${program} ${args.join(' ')}: status ${status}: ${stderr}`);
  return stdout;
}

/** What a piece of bash prints, with `args` as `$1` and so on. */
export function shell(code: string, ...args: string[]): string {
  return output(['bash', '--norc', '-o', 'pipefail', '-c', code, 'bash', ...args]);
}

/** Starts a bash that has the functions and runs `setup`. The result has it run a line so many times, and waits. */
export function loopingShell(repeats: number, setup = ''): (command: string) => Promise<void> {
  const code = `eval "$(shellac init bash)"; ${setup}
    while read -r line; do eval "for ((i = 0; i < ${repeats}; i++)); do $line || exit; done" >/dev/null; echo; done`;
  const bash = spawn('bash', ['--norc', '-c', code], { env: ENV, stdio: ['pipe', 'pipe', 'inherit'] });
  bash.on('exit', (status) => bash.stdout.destroy(new Error(`The loop ended with status ${status}`)));
  return async (command) => {
    bash.stdin.write(`${command}\n`);
    await once(bash.stdout, 'data');
  };
}

/** A package as it is shipped. */
export function built<Module>(name: string): Promise<Module> {
  return import(fromRoot('packages', name, 'dist/index.js'));
}
