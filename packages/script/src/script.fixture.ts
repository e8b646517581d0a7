import { fileURLToPath } from 'node:url';
import { moduleProject, type Tree } from '@shellac/testing';

export const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** A module's code, with every export of the package in scope. */
export function using(code: string): string {
  const names = `background, createLogger, debug, die, dir, edit, lock, log, logTee, main, noCtrlC, onExit, pipeline,
    promptConfirm, promptKey, promptMultiSelect, promptPassword, promptResponse, promptSelect, retry, run, sleep,
    stacktrace, tempDir, tempFile, UsageError, warn, withLock`;
  return `import { $, redact } from '@shellac/exec'; import { ${names.replace(/\s+/g, ' ')} } from '@shellac/script'; import fs from 'node:fs'; ${code}`;
}

/** Code that says `ready` and then stays alive. */
export const WAIT = `console.log('ready'); setInterval(() => {}, 1000);`;

/** A folder in which `node job.mjs` runs the code, with the same in scope. */
export function project(code: string, tree: Tree = {}): string {
  return moduleProject(using(code), tree);
}
