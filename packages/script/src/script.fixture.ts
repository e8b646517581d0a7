import { spawnSync } from 'node:child_process';
import { scratch, type Tree } from '@shellac/testing';
import { fromRoot } from '../../../tooling/workspace.ts';

/** A module's code, with every export of the package in scope. */
export function using(code: string): string {
  const names = `background, createLogger, debug, die, dir, edit, lock, log, logTee, main, noCtrlC, onExit, pipeline,
    promptConfirm, promptKey, promptPassword, promptResponse, retry, run, sleep, stacktrace, tempDir, tempFile,
    UsageError, warn, withLock`;
  return `import { ${names.replace(/\s+/g, ' ')} } from '@shellac/script'; import fs from 'node:fs'; ${code}`;
}

/** Code that says `ready` and then stays alive. */
export const WAIT = `console.log('ready'); setInterval(() => {}, 1000);`;

/** A process that has died but has not been collected does not count. */
export function isAlive(pid: number | string): boolean {
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid).trim()], { encoding: 'utf8' }).stdout);
}

/** A folder in which `node job.mjs` runs the code. */
export function project(code: string, tree: Tree = {}): string {
  return scratch({ 'job.mjs': using(code), 'node_modules/@shellac': { link: fromRoot('packages') }, ...tree });
}
