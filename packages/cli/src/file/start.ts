// `shellac job.ts`: the file becomes the main module of this process, so signals, stdin and the status are its own.
import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure } from '../command/failure.ts';
import type * as Hooks from './hooks.ts';
import { findLibrary } from './library.ts';
import { EXTENSION } from './name.ts';

const FIRST_LINE_BYTES = 256;

/** @throws Failure unless the path leads to a file of TypeScript or JavaScript. */
export function checkScript(path: string): void {
  const quoted = JSON.stringify(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Failure(`${quoted} not found`, 127);
  if (!stats.isFile()) throw new Failure(`cannot run ${quoted}: it must be a regular file`, 126);
  const [fd, start] = [openSync(path, 'r'), Buffer.alloc(FIRST_LINE_BYTES)];
  const firstLine = start.toString('utf8', 0, readSync(fd, start));
  closeSync(fd);
  if (EXTENSION.test(path) || /^#!.*\bshellac\b/.test(firstLine)) return;
  throw new Failure(`cannot run ${quoted}: it must end in .ts or .js, or begin with #!/usr/bin/env shellac`, 126);
}

export function startScript(path: string, args: readonly string[]): void {
  const { install }: typeof Hooks = require('./hooks.program.cjs');
  const origin = { entry: realpathSync(path), library: findLibrary() };
  process.argv.splice(1, Infinity, resolve(path), ...args);
  install(origin);
  // Only a name that ends in .mjs is sure to reach the hooks, which put the script in its place.
  process.getBuiltinModule('node:module').runMain(`${__dirname}/hooks.mjs`);
}
