import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { word } from '../../packages/cli/src/bash/quote.ts';
import { fromRoot } from '../workspace.ts';
import type { Outcome } from './cases.ts';

/** The built executable, as a word of bash. */
export const EXECUTABLE = word(fromRoot('packages/cli/bin/shellac.js'));

const HANG_MS = 60_000;

/** Runs a bash script in an empty folder, with no input and a fixed environment. */
export async function runInSandbox(source: string): Promise<Outcome> {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'shellac-case-')));
  const [cwd, file] = [join(home, 'work'), join(home, 'case.sh')];
  mkdirSync(cwd);
  writeFileSync(file, source);
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    LC_ALL: 'C.UTF-8',
    TZ: 'UTC',
    TERM: 'xterm-256color',
  };
  const child = spawn('bash', [file], { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const timer = setTimeout(() => {
    for (const stream of [child.stdout, child.stderr]) stream.destroy(new Error(`no end after ${HANG_MS} ms`));
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
  }, HANG_MS);
  try {
    const [stdout, stderr, [status]] = await Promise.all([
      exactText(child.stdout),
      exactText(child.stderr),
      once(child, 'exit'),
    ]);
    return { status, stdout, stderr };
  } catch (error) {
    return { status: null, stdout: '', stderr: String(error) };
  } finally {
    clearTimeout(timer);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Unlike the `text` consumer, this keeps a byte order mark. */
async function exactText(stream: NodeJS.ReadableStream): Promise<string> {
  return (await buffer(stream)).toString();
}
