import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { type ChangeOptions, change } from '@shellac/core';
import { NO_PID } from '@shellac/core/internal';
import { toFsPath } from '@shellac/path';
import { type Command, checkCommand, quoteCommand } from '../command/command.ts';
import { CommandError } from '../command/errors.ts';
import { descriptorLimit } from '../streams/pipes.ts';
import { failureToStart, type Launch, type LaunchOptions, prepare } from './launch.ts';

/** Options of {@link background}. */
export interface BackgroundOptions extends LaunchOptions, ChangeOptions {
  /** The file to which its stdout and stderr are appended. By default they are discarded. */
  logFile?: string | undefined;
}

const O_CLOEXEC = 0o2000000;

/**
 * A program that closes the descriptors that it is told to, starts a command, and prints its pid or the error's code.
 * Like any Node it has raised its limit on open files, which it first puts back.
 */
const GO_BETWEEN = `
  const [fs, child_process] = ['fs', 'child_process'].map((name) => process.getBuiltinModule(name));
  const { file, args, options, leaks, limit } = JSON.parse(fs.readFileSync(0));
  child_process.spawnSync('prlimit', ['--pid=' + process.pid, '--nofile=' + limit + ':']);
  for (const fd of leaks) fs.closeSync(fd);
  new Promise((resolve, reject) => {
    const child = child_process.spawn(file, args, { ...options, detached: true, stdio: ['ignore', 3, 3] });
    child.on('spawn', () => resolve(child.pid)).on('error', reject).unref();
  }).catch((error) => error.code).then((answer) => fs.writeSync(1, String(answer)));`;

/**
 * Starts a program in a session of its own, so that it outlives the script and its terminal, and gives its pid. Its
 * stdin is `/dev/null`, and it inherits no descriptor, so it holds none of the script's pipes or locks. A dry run
 * gives a pid that no process can have.
 *
 * @throws CommandError with status 126 or 127 if it cannot start.
 * @shell cmd_background
 * @example
 * ```ts
 * await background(['sh', '-c', 'echo reindexing'], { logFile: 'reindex.log' }); // e.g. 48213
 * ```
 */
export async function background(command: Command, options: BackgroundOptions = {}): Promise<number> {
  checkCommand(command);
  return change(`${quoteCommand(command)} &`, options, () => detach(command, options)) ?? NO_PID;
}

async function detach(command: Command, options: BackgroundOptions): Promise<number> {
  const launch = prepare(command, options);
  const log = openSync(toFsPath(options.logFile ?? '/dev/null'), 'a');
  try {
    const leaks = leakingDescriptors();
    return await (leaks.length > 0 && !process.versions.deno ? startWithout : start)(leaks, launch, log);
  } catch (error) {
    throw new CommandError(command, failureToStart(command, launch, error as Error));
  } finally {
    closeSync(log);
  }
}

/** Deno can close no descriptor that it has inherited, but it can put /dev/null in the place of each. */
async function start(leaks: number[], { file, args, options }: Launch, log: number): Promise<number> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const covers = new Map(leaks.map((fd) => [fd, openSync('/dev/null', 'r')]));
  const rest = Array.from({ length: Math.max(2, ...leaks) - 2 }, (_, at) => covers.get(at + 3) ?? 'ignore');
  let child: ChildProcess;
  try {
    child = spawn(file, args, { ...options, detached: true, stdio: ['ignore', log, log, ...rest] });
  } finally {
    for (const fd of covers.values()) closeSync(fd);
  }
  await once(child, 'spawn');
  child.unref();
  return child.pid as number;
}

/** The script may need these descriptors itself, and Node cannot close them for a child alone. */
async function startWithout(leaks: number[], launch: Launch, log: number): Promise<number> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const helper = spawn(process.execPath, ['-e', GO_BETWEEN], { env: {}, stdio: ['pipe', 'pipe', 'inherit', log] });
  await once(helper, 'spawn');
  helper.stdin?.on('error', () => {}).end(JSON.stringify({ ...launch, leaks, limit: descriptorLimit() }));
  const answer = (await helper.stdout?.toArray())?.join('') ?? '';
  if (/^\d+$/.test(answer)) return Number(answer);
  throw Object.assign(new Error(answer), { code: answer || 'EIO' });
}

/** Of the descriptors that Node inherits, it keeps only those up to 15 from its children. */
function leakingDescriptors(): number[] {
  const folder = '/proc/self/fdinfo';
  return (existsSync(folder) ? readdirSync(folder) : []).map(Number).filter((fd) => {
    // The descriptor that listed the folder has been closed since.
    if (fd <= 2 || !existsSync(`${folder}/${fd}`)) return false;
    const flags = /^flags:\s*(\d+)/m.exec(readFileSync(`${folder}/${fd}`, 'latin1'))?.[1] ?? '0';
    return (Number.parseInt(flags, 8) & O_CLOEXEC) === 0;
  });
}
