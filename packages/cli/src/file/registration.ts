// Puts the hooks in force: here, and in each process that the script forks and each worker that it starts.
import { pathToFileURL } from 'node:url';
import type { WorkerOptions } from 'node:worker_threads';
import type { Compiled } from './source.ts';

/** What the hooks must know, in whichever thread or process they are. */
export interface Script {
  /** The real path of the file that shellac was given. */
  entry: string;
  library: string | undefined;
  /** The real path of the main module, which in a fork or a worker may be another. */
  main: string | undefined;
}

interface Hooks {
  resolve: unknown;
  load: unknown;
  redirect(specifier: string, importer: string | undefined): string | undefined;
  compile(file: string): Compiled | undefined;
}

/** What `node:module` has beyond its declarations for Node 20. */
interface Internals {
  registerHooks?(hooks: Hooks): void;
  _resolveFilename(request: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
  _extensions: Record<string, (module: { _compile(code: string, file: string): void }, file: string) => void>;
}

export function register(hooks: Hooks, script: Script): void {
  const modules = process.getBuiltinModule('node:module');
  const internals = modules as unknown as Internals;
  const door = pathToFileURL(`${__dirname}/hooks.mjs`);
  if (internals.registerHooks) internals.registerHooks(hooks);
  else {
    modules.register(door, { data: script });
    hookRequire(internals, hooks);
  }
  handDown(`--import=${door}?${encodeURIComponent(JSON.stringify({ entry: script.entry, library: script.library }))}`);
}

/** Before Node 22.15 the hooks have a thread of their own, and `require` does not ask them. */
function hookRequire(internals: Internals, { redirect, compile }: Hooks): void {
  const usual = internals._resolveFilename;
  internals._resolveFilename = function (request, parent, ...rest) {
    return redirect(request, parent?.filename) ?? usual.call(this, request, parent, ...rest);
  };
  internals._extensions['.cts'] = (module, file) => module._compile(compile(file)?.source ?? '', file);
}

/** A fork gets the options in `process.execArgv`, but a worker only those that Node was really started with. */
function handDown(option: string): void {
  if (!process.execArgv.includes(option)) process.execArgv.push(option);
  const threads = process.getBuiltinModule('node:worker_threads');
  class Worker extends threads.Worker {
    constructor(file: string | URL, options: WorkerOptions = {}) {
      // Code that is given as text would be taken for an ES module.
      super(file, options.eval ? options : { ...options, execArgv: [...new Set(options.execArgv).add(option)] });
    }
  }
  Object.assign(threads, { Worker });
  process.getBuiltinModule('node:module').syncBuiltinESMExports();
}
