import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { fromRoot } from '../workspace.ts';
import { OFFLINE, runtime, runtimeCommand, STAND_IN } from './runtime.ts';
import { scratch, type Tree } from './scratch.ts';

export interface RunOptions {
  cwd?: string;
  /** Laid over a small, fixed environment whose `PATH` has `shellac`. */
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
  /** `latin1` gives one character a byte. */
  encoding?: 'utf8' | 'latin1';
}

export interface ScriptOptions extends RunOptions {
  args?: string[];
  /** Gives up root, if the tests have it, once the imports are loaded. */
  unprivileged?: boolean;
}

export interface Outcome {
  /** The exit status, or the name of the signal that ended the process. */
  status: number | string | null;
  stdout: string;
  stderr: string;
}

/** A process that is still running. It is killed, with its group, when the test ends. */
export interface Running {
  child: ChildProcessWithoutNullStreams;
  /** Resolves, with all that has come so far, once stdout or stderr holds the text. */
  waitFor(text: string | RegExp): Promise<string>;
  done: Promise<Outcome>;
}

/** Just short of the limit on a test, since on a loaded machine the type checker can take over a minute. */
const HANG_MS = 110_000;
const PIPE_BYTES = 65_536;

export const isRoot = process.geteuid?.() === 0;

/** Whether optional programs are there. The full run sets `REQUIRE_TOOLS`, so that it can skip nothing. */
export function installed(...programs: string[]): boolean {
  const missing = programs.filter((name) => run(['sh', '-c', 'command -v "$0"', name]).status !== 0);
  if (missing.length > 0 && process.env.REQUIRE_TOOLS) throw new Error(`Not installed: ${missing.join(', ')}`);
  return missing.length === 0;
}

/** Whether `unshare -rm` can give a program mounts of its own, in which to stand in for the system's files. */
export function canIsolate(): boolean {
  return run(['sh', '-c', 'unshare -rm true']).status === 0;
}

/** A process that has died but has not been collected does not count. */
export function isAlive(pid: number | string): boolean {
  return /^\s*[^Z\s]/.test(run(['ps', '-o', 'stat=', '-p', String(pid).trim()]).stdout);
}

/** One word for `sh`. */
export function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Runs a program to its end. This blocks, so a test that also serves requests uses {@link start}. */
export function run(command: readonly string[], options: RunOptions = {}): Outcome {
  const given = { command, input: Buffer.from(options.input ?? ''), ...spawnOptions(options) };
  const {
    command: [program = '', ...args],
    ...settings
  } = runtime === 'deno' ? forDeno(given) : given;
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    ...settings,
    encoding: options.encoding ?? 'utf8',
    maxBuffer: 2 ** 29,
    timeout: HANG_MS,
  });
  if (error && (error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  return { status: status ?? signal, stdout, stderr };
}

/** Runs the built executable. */
export function shellac(args: readonly string[], options?: RunOptions): Outcome {
  return run([fromRoot('packages/cli/bin/shellac.js'), ...args], options);
}

/** Runs a piece of bash, with `args` as `$1` and so on. */
export function bash(code: string, options: RunOptions & { args?: readonly string[] } = {}): Outcome {
  // Without --norc, bash takes a socket on stdin for a remote login and reads the user's start-up file.
  return run(['bash', '--norc', '-c', code, 'bash', ...(options.args ?? [])], options);
}

/** Runs an ES module that may import the built `@shellac` packages. */
export function script(code: string, options: ScriptOptions = {}): Outcome {
  return run(scriptCommand(code, options), options);
}

/** A folder in which `node job.mjs` runs such a module. */
export function moduleProject(code: string, tree: Tree = {}): string {
  return scratch({ 'job.mjs': code, 'node_modules/@shellac': { link: fromRoot('packages') }, ...tree });
}

/** Starts a module as {@link script} does, without waiting for it. */
export function startScript(code: string, options: ScriptOptions = {}): Running {
  return start(scriptCommand(code, options), options);
}

/** Starts a program in a session of its own. Its stdin stays open unless there is `input`. */
export function start([program = '', ...args]: readonly string[], options: RunOptions = {}): Running {
  const child = spawn(program, args, { ...spawnOptions(options), detached: true });
  // After Deno's own `kill`, it reports that signal however the process has ended.
  if (runtime === 'deno') child.kill = (signal) => process.kill(child.pid as number, signal);
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding(options.encoding ?? 'utf8').on('data', (text) => {
      seen[name] += text;
    });
  }
  child.stdin.on('error', () => {}); // The program need not read its input.
  if (options.input !== undefined) child.stdin.end(options.input);
  onTestFinished(() => killGroup(child.pid));
  let isOver = false;
  return {
    child,
    done: once(child, 'close').then(([status, signal]) => {
      isOver = true;
      return { status: status ?? signal, ...seen };
    }),
    async waitFor(text) {
      for (const deadline = Date.now() + HANG_MS; Date.now() < deadline; await setTimeout(5)) {
        const all = seen.stdout + seen.stderr;
        if (typeof text === 'string' ? all.includes(text) : text.test(all)) return all;
        if (isOver) break;
      }
      throw new Error(`Never saw ${text} in ${JSON.stringify(seen)}`);
    },
  };
}

function spawnOptions({ cwd, env }: RunOptions) {
  const own = [fromRoot('tooling/testing/bin'), STAND_IN, dirname(process.execPath)];
  const PATH = [process.env.FAKE_PATH, ...own, process.env.PATH].filter(Boolean).join(':');
  return { cwd, env: { PATH, LC_ALL: 'C.UTF-8', TZ: 'UTC', TERM: 'xterm-256color', ...OFFLINE, ...env } };
}

/** Deno's `spawnSync` adds its own variables to those given, and reads no output until it has written all input. */
function forDeno<Call extends { command: readonly string[]; input: Buffer; env: object }>(call: Call): Call {
  const others = Object.keys(process.env).filter((name) => Reflect.get(call.env, name) === undefined);
  const command = ['/usr/bin/env', ...others.map((name) => `--unset=${name}`), ...call.command];
  if (call.input.length <= PIPE_BYTES) return { ...call, command };
  const fed = ['/bin/sh', '-c', 'cat "$0" | "$@"', `${scratch({ input: call.input })}/input`, ...command];
  return { ...call, command: fed, input: Buffer.alloc(0) };
}

function scriptCommand(code: string, { args = [], unprivileged }: ScriptOptions): string[] {
  // Deno has no `setgroups`.
  const drop = unprivileged && isRoot ? 'process.setgroups?.([]); process.setgid(65534); process.setuid(65534); ' : '';
  const folder = scratch({ 'script.mjs': drop + code, 'node_modules/@shellac': { link: fromRoot('packages') } });
  return [...runtimeCommand, join(folder, 'script.mjs'), ...args];
}

function killGroup(pid: number | undefined): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
