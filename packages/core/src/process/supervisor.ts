import type { SpawnOptions } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { Child, type Ending } from './child.ts';
import { afterPoll, receive, watch } from './ending.ts';
import { Family } from './family.ts';
import { after, elapsedMs } from './timer.ts';

/** When and how the programs are stopped. */
export interface StopOptions {
  timeoutMs?: number | undefined;
  signal?: AbortSignal | undefined;
  killSignal: NodeJS.Signals;
  killAfterMs: number;
  /** The script's signals go to the programs, and do not end it. */
  forwardSignals?: boolean | undefined;
  /** Gives each program a session, which holds even its orphans but takes the terminal away. */
  ownSession: boolean;
  /** They get even a signal that the script handles, as they might if it were sent to its group. */
  sharesSignals?: boolean | undefined;
  /** Asks them to stop in some other way than by a signal, and tells whether it could. */
  ask?: (() => boolean) | undefined;
  /** Called as the script ends, with the processes that have been told to end too. */
  onAbandon?: ((pids: number[]) => void) | undefined;
}

/** Why programs were stopped. */
export type Interruption = 'timeout' | 'stop' | { error: unknown };

/** The reading of the programs' output. */
export interface Reading {
  /** Resolves when there is no more. */
  closed: Promise<unknown>;
  /** What the end waits for, besides the programs themselves. */
  needed?: Promise<unknown> | undefined;
  /** Called when what is left must be read at once, however slow its consumer is. */
  hurry?: (() => void) | undefined;
}

const POLL_MS = 20;

/** How long SIGKILL is repeated, for processes that fork as they are killed. */
const KILL_MS = 1000;

/** How long a process that has been left behind with a pipe can hold up a result that does not wait for it. */
const LINGER_MS = 100;

/** Starts programs that belong together, times them out, stops them, and sees that they end with the script. */
export class Supervisor {
  readonly #options: StopOptions;
  readonly #family: Family;
  readonly #received = new Set<NodeJS.Signals>();
  #unwatch: (() => void) | undefined;
  #interruption: Interruption | undefined;
  #isOver = false;
  #wake = (): void => {};

  constructor(options: StopOptions) {
    this.#options = options;
    this.#family = new Family(options.ownSession);
  }

  start(file: string, args: readonly string[], options: SpawnOptions): Child {
    // First, so that no signal kills the script between starting a program and watching over it.
    this.#unwatch ??= this.#watchScript();
    const child = new Child(file, args, { ...options, detached: this.#options.ownSession });
    this.#family.add(child);
    return child;
  }

  /** Names a pipe, as Linux does, that only these programs write to. */
  claim(pipe: string): void {
    this.#family.pipes.add(pipe);
  }

  /** Has {@link wait} stop the programs. Only the first reason counts. */
  interrupt(reason: Interruption): void {
    if (reason === 'stop' && this.#isOver) return;
    this.#interruption ??= reason;
    this.#wake();
  }

  /** Takes a step of the programs' work, whose failure stops them. */
  attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.interrupt({ error });
    }
  }

  /** Waits for the programs to end, and tells how each did. */
  async wait({
    closed,
    needed,
    hurry,
  }: Reading): Promise<{ endings: Ending[]; interruption?: Interruption | undefined }> {
    const { timeoutMs, signal, forwardSignals } = this.#options;
    const ended = Promise.all(this.#family.children.map((child) => child.ended));
    const cancelTimeout = timeoutMs ? after(timeoutMs, () => this.interrupt('timeout')) : undefined;
    const abort = () => this.interrupt({ error: signal?.reason });
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();

    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      if (this.#interruption) resolve();
      Promise.all([ended, needed]).then(() => resolve());
    });
    this.#isOver = true;
    cancelTimeout?.();
    hurry?.();
    if (this.#interruption) await this.#stop(ended);
    const endings = await ended;
    await within(LINGER_MS, closed);
    signal?.removeEventListener('abort', abort);
    this.#unwatch?.();

    // A shell that waits for us stops its own script on Ctrl-C only if we die of it too.
    const diedOfInt = endings.some((ending) => 'signal' in ending && ending.signal === 'SIGINT');
    if (forwardSignals && diedOfInt && this.#received.has('SIGINT')) receive('SIGINT');
    return { endings, interruption: this.#interruption };
  }

  async #stop(ended: Promise<unknown>): Promise<void> {
    const { killSignal, killAfterMs, ask } = this.#options;
    const isAsked = ask?.();
    // Whoever has been asked needs the time to kill them and to say so.
    const graceMs = isAsked ? killAfterMs + 2 * KILL_MS : killAfterMs;
    const deadline = elapsedMs() + graceMs;
    // A process that has been stopped acts on nothing else.
    if (!isAsked) this.#family.kill(killSignal, ...(killSignal === 'SIGSTOP' ? [] : (['SIGCONT'] as const)));
    await within(graceMs, ended);
    await pollWhile(deadline, () => this.#family.members().length > 0);
    await pollWhile(elapsedMs() + KILL_MS, () => this.#family.kill('SIGKILL').length > 0);
  }

  #watchScript(): () => void {
    const { killSignal, forwardSignals, sharesSignals, ownSession, onAbandon } = this.#options;
    let isAbandoned = false;
    const abandon = (...signals: NodeJS.Signals[]): void => {
      if (isAbandoned) return;
      isAbandoned = true;
      const pids = this.#family.kill(...signals);
      onAbandon?.(pids);
    };
    return watch({
      ...(forwardSignals && { instead: 'survive' }),
      onSignal: (signal, isFatal) => {
        this.#received.add(signal);
        const isFromKeyboard = (signal === 'SIGINT' || signal === 'SIGQUIT') && hasTerminal();
        // The terminal has sent it to all of our group, and many a program takes a second one for an order to give up.
        const hasArrived = isFromKeyboard && !ownSession;
        if (isFatal) abandon(...(hasArrived ? [] : [signal]));
        else if (!hasArrived && (isFromKeyboard || forwardSignals || sharesSignals)) this.#family.tell(signal);
      },
      onExit: () => abandon(killSignal),
    });
  }
}

export function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return false;
  }
}

/** Waits for an event, but no longer than it takes to read what has come by the end of that time. */
function within(ms: number, event: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = after(ms, () => afterPoll(resolve));
    event.then(cancel).then(resolve);
  });
}

async function pollWhile(deadline: number, holds: () => boolean): Promise<void> {
  while (holds() && elapsedMs() < deadline) await new Promise<void>((resolve) => after(POLL_MS, resolve));
}
