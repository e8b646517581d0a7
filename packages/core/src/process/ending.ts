import type { AsyncLocalStorage } from 'node:async_hooks';
import { shared } from '../shared.ts';
import { blockFor } from './timer.ts';

/** Something that must know how the script ends. */
export interface Watcher {
  /** Told of each signal, and whether the script is about to end of it. */
  onSignal?(signal: NodeJS.Signals, isFatal: boolean): void;
  /** Called as the script exits, the newest watcher first. */
  onExit?(status: number): void;
  /** Called when the body of the script has failed, and nothing that it left is wanted any more. */
  onFailure?(): void;
  /** What a signal that the script does not handle must do in place of killing it: make it exit, or nothing. */
  instead?: 'exit' | 'survive';
}

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;

/** Marks a listener that is no handler of the script's, for any copy of this package to see. */
const OURS = '@shellac/script';

const DENO_DELIVERY_MS = 500;

/** A script ends once, however many copies of this package it has. */
interface Ending {
  watchers: Set<Watcher>;
  /** Is there while a copy is listening. */
  stopListening?: (() => void) | undefined;
  exitOnSignal(status: number): void;
  /** Marks the calls that are still wanted, once the script is ending. */
  lastTask?: AsyncLocalStorage<true>;
}

let hasLingered = false;
let justHandled: string | undefined;

const ending = () =>
  shared<Ending>('@shellac/ending', () => ({ watchers: new Set(), exitOnSignal: (status) => process.exit(status) }));

/** Adds a watcher, and gives the function that removes it. Neither keeps the process alive. */
export function watch(watcher: Watcher): () => void {
  const { watchers } = ending();
  watchers.add(watcher);
  listen(true);
  return () => {
    watchers.delete(watcher);
    // A signal that has come during synchronous work would be lost if its listener went before it was delivered.
    // Deno delivers one from another thread, in its own time.
    const stopListening = () => listen(watchers.size > 0);
    if (watchers.size > 0) return;
    if (process.versions.deno) setTimeout(stopListening, DENO_DELIVERY_MS).unref();
    else afterPoll(stopListening);
  };
}

/** Does at once what the signal does to the script. */
export function receive(signal: NodeJS.Signals): void {
  const all = [...ending().watchers];
  const isFatal = !survives(signal);
  for (const watcher of all) watcher.onSignal?.(signal, isFatal);
  if (!isFatal) return;
  if (all.some(({ instead }) => instead === 'exit')) {
    ending().exitOnSignal(statusOfSignal(signal));
  } else {
    listen(false);
    process.kill(process.pid, signal);
    // Deno dies only a moment later, in which the script must not go on.
    if (process.versions.deno) blockFor(1000);
  }
}

/** Tells whether the script would go on after the signal, since it handles it or a watcher says so. */
export function survives(signal: NodeJS.Signals): boolean {
  return isHandled(signal) || [...ending().watchers].some(({ instead }) => instead === 'survive');
}

/** Has `exit` called where a signal would make the script exit at once. */
export function takeOverExit(exit: (status: number) => void): void {
  ending().exitOnSignal = exit;
}

export function announceFailure(): void {
  for (const watcher of [...ending().watchers]) watcher.onFailure?.();
}

/** Runs the script's last task. While that waits, the rest of the script still runs, but {@link checkNotEnding} stops it. */
export function asLastTask<T>(task: () => T): T {
  const state = ending();
  state.lastTask ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return state.lastTask.run(true, task);
}

/** Keeps a script that has been told to end from going on with its work beside its cleanups. */
export function checkNotEnding(): void {
  const { lastTask } = ending();
  if (lastTask && !lastTask.getStore()) throw new Error('Cannot go on: the script is ending');
}

export function statusOfSignal(signal: NodeJS.Signals): number {
  return 128 + process.getBuiltinModule('node:os').constants.signals[signal];
}

/** Calls `action` once the event loop has taken in the signals and the input that are waiting now. */
export function afterPoll(action: () => void): void {
  setImmediate(() => setImmediate(action));
}

/** While it is listening, a signal waits for the event loop. */
function listen(wanted: boolean): void {
  const state = ending();
  if (wanted === (state.stopListening !== undefined)) return;
  // Going first, `receive` still sees a handler that was added with `once`.
  if (wanted) changeListeners(process.prependListener);
  else state.stopListening?.();
  state.stopListening = wanted ? () => changeListeners(process.off) : undefined;
}

function changeListeners(method: typeof process.prependListener | typeof process.off): void {
  const change = method.bind(process) as NodeJS.EventEmitter['on'];
  for (const signal of SIGNALS) change(signal, Object.assign(receive, { [OURS]: true }));
  change('exit', finish);
  change('beforeExit', linger);
  if (process.versions.bun || process.versions.deno) change('uncaughtExceptionMonitor', crash);
  if (process.versions.deno) change('removeListener', noteHandler);
}

function isHandled(signal: NodeJS.Signals): boolean {
  // The signal-exit package also stands back when there is another listener, so each would wait for the other.
  const { count: passive = 0 } = Reflect.get(globalThis, Symbol.for('signal-exit emitter')) ?? {};
  const { count: olderPassive = 0 } = Reflect.get(process, '__signal_exit_emitter__') ?? {};
  return (
    justHandled === signal ||
    process.listeners(signal).filter((listener) => !(OURS in listener)).length > passive + olderPassive
  );
}

/** Node would end a script that is synchronous to its last line without delivering a signal that came meanwhile. */
function linger(): void {
  if (!hasLingered) afterPoll(() => {});
  hasLingered = true;
}

/** Deno calls listeners in the order in which they were added, so one that was added with `once` has just gone. */
function noteHandler(event: string, listener: object): void {
  if (OURS in listener || !SIGNALS.some((signal) => signal === event)) return;
  justHandled = event;
  queueMicrotask(() => {
    justHandled = undefined;
  });
}

/** After an uncaught error Deno exits without an event, and Bun goes on for as long as a top-level `await` does. */
function crash(): void {
  if (process.listenerCount('uncaughtException') > 0) return;
  if (process.versions.deno) finish(1);
  else setImmediate(() => process.exit(1));
}

function finish(status: number): void {
  const { watchers } = ending();
  while (watchers.size > 0) {
    for (const watcher of [...watchers].reverse()) if (watchers.delete(watcher)) watcher.onExit?.(status);
  }
}
