import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ENV, SHELLAC } from './programs.ts';
import { sample, scratchPath } from './samples.ts';

/** What one run of a command cost. */
export interface Cost {
  ms: number;
  peakBytes: number;
  status: number | null;
  stderr: string;
}

const GIVE_UP_MS = 120_000;

/** Runs a command with its output discarded, and with `stdin` a descriptor if it is given one. */
export function costOf(words: readonly string[], stdin: number | 'ignore' = 'ignore'): Cost {
  const report = scratchPath('peak');
  // Unlike getrusage, this does not count what the process had before it became Node.
  const probe = sample('probe.cjs', () => [
    `const fs = require('node:fs');
    process.on('exit', () => fs.writeFileSync(${JSON.stringify(report)}, /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]));`,
  ]);
  const start = performance.now();
  const { status, stderr } = spawnSync('node', ['--require', probe, '--', SHELLAC, ...words], {
    cwd: scratchPath(''),
    env: ENV,
    encoding: 'utf8',
    stdio: [stdin, 'ignore', 'pipe'],
    timeout: GIVE_UP_MS,
    maxBuffer: 2 ** 28,
  });
  const ms = performance.now() - start;
  return { ms, status, stderr, peakBytes: status === null ? Number.NaN : Number(readFileSync(report, 'utf8')) * 1024 };
}
