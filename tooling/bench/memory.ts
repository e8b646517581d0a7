import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fromRoot } from '../workspace.ts';
import { ENV, SHELLAC } from './programs.ts';
import { scratchPath } from './samples.ts';

/** What one run of a command cost. Of one that crashed or was given up on, only `ms` is known. */
export interface Cost {
  ms: number;
  /** Processor time, less Node's own start. Other work on the machine hardly changes it. */
  cpuMs: number;
  peakBytes: number;
  /** What it still held, garbage apart, when it reached the end of stdin. */
  heldBytes: number;
  status: number | null;
  stderr: string;
}

const GIVE_UP_SECONDS = 120;
const UNKNOWN = { cpuMs: Infinity, peakBytes: Number.NaN, heldBytes: Number.NaN };

/** Runs a command with its output discarded. `redirection` is bash, such as `<file`. */
export function costOf(words: readonly string[], redirection = ''): Cost {
  const report = scratchPath('cost.json');
  rmSync(report, { force: true });
  const node = ['node', '--expose-gc', '--require', fromRoot('tooling/bench/probe.cjs'), '--', SHELLAC, ...words];
  const code = `timeout ${GIVE_UP_SECONDS} "$@" ${redirection}`;
  const start = performance.now();
  const { status, stderr } = spawnSync('bash', ['--norc', '-o', 'pipefail', '-c', code, 'bash', ...node], {
    cwd: scratchPath(''),
    env: { ...ENV, COST_REPORT: report },
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const ms = performance.now() - start;
  return { ms, status, stderr, ...(existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : UNKNOWN) };
}
