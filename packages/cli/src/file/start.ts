// `shellac job.ts`: the file becomes the main module of this process, so signals, stdin and the status are its own.
import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure } from '../command/failure.ts';
import type * as Hooks from './hooks.ts';
import { findLibrary } from './library.ts';
import { EXTENSION } from './name.ts';

/** What `node:module` has beyond its declarations for Node 20. */
interface Internals {
  registerHooks?(hooks: Pick<typeof Hooks, 'resolve' | 'load'>): void;
  runMain(path: string): void;
  _resolveFilename(request: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
  _extensions: Record<string, (module: { _compile(code: string, file: string): void }, file: string) => void>;
}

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
  const modules = process.getBuiltinModule('node:module');
  const internals = modules as unknown as Internals;
  const hooks: typeof Hooks = require('./hooks.program.cjs');
  const data = { entry: realpathSync(path), library: findLibrary() };
  const door = `${__dirname}/hooks.mjs`;
  hooks.initialize(data);
  if (internals.registerHooks) internals.registerHooks(hooks);
  else {
    modules.register(process.getBuiltinModule('node:url').pathToFileURL(door), { data });
    hookRequire(internals, hooks);
  }
  process.argv.splice(1, Infinity, resolve(path), ...args);
  // Only a name that ends in .mjs is sure to reach the hooks, which put the script in its place.
  internals.runMain(door);
}

/** Before Node 22.15 the hooks have a thread of their own, and `require` does not ask them. */
function hookRequire(internals: Internals, { redirect, compile }: typeof Hooks): void {
  const usual = internals._resolveFilename;
  internals._resolveFilename = function (request, parent, ...rest) {
    return redirect(request, parent?.filename) ?? usual.call(this, request, parent, ...rest);
  };
  internals._extensions['.cts'] = (module, file) => module._compile(compile(file)?.source ?? '', file);
}
