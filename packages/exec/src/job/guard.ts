import type { ChildProcess } from 'node:child_process';
import { after, dismiss, elapsedMs } from '@shellac/core/internal';
import { STOPPER, type Stopping, stopperOperands } from './stopper.ts';

// A script cannot stop its jobs after SIGKILL. So while any job runs there is one small shell that is told of each, and
// stops those that are left when its stdin ends. A stopper keeps reading the whole table of processes, so all the jobs
// that are stopped in the same way share one.

const WATCHER = `
  while read -r order; do eval "$order"; done
  set | sed -n 's/^job_[0-9]*=//p' | tr -d "'" |
    awk '{ way = $1 " " $2; $1 = $2 = ""; pids[way] = pids[way] $0 } END { for (way in pids) print way, pids[way] }' |
    while read -r operands; do sh -c "$stopper" sh $operands & done`;

/** In a run of short jobs, starting the shell for each would double their cost. There a job must last this long. */
const SHORT_MS = 50;
const RUN_GAP_MS = 1000;

const told = /* @__PURE__ */ new Set<number>();
const guarded = /* @__PURE__ */ new Set<Guard>();
/** The processes that an exiting script has signalled, by the operands of their stopper. */
const abandoned = /* @__PURE__ */ new Map<string, number[]>();
let watcher: ChildProcess | undefined;
let lastId = 0;
let lastEndMs: number | undefined;

/** Sees that one job does not outlive the script. */
export class Guard {
  readonly #id = ++lastId;
  readonly #stopping: Stopping;
  #cancel: (() => void) | undefined;

  constructor(stopping: Stopping) {
    this.#stopping = stopping;
  }

  /** Has these processes stopped if the script dies. */
  watch(pids: readonly number[]): void {
    if (pids.length === 0) return;
    guarded.add(this);
    const isInRun = !watcher && lastEndMs !== undefined && elapsedMs() - lastEndMs < RUN_GAP_MS;
    if (isInRun) this.#cancel = after(SHORT_MS, () => this.#tell(pids));
    else this.#tell(pids);
  }

  /** For a script that is exiting and cannot wait: has these processes, which have had their signal, killed if they linger. */
  takeOver(pids: readonly number[]): void {
    const way = stopperOperands(this.#stopping, true);
    if (pids.length > 0) abandoned.set(way, [...(abandoned.get(way) ?? []), ...pids]);
    this.release();
  }

  release(): void {
    guarded.delete(this);
    if (guarded.size === 0) stopAbandoned();
    this.#cancel?.();
    lastEndMs = elapsedMs();
    if (!told.delete(this.#id)) return;
    if (told.size > 0) return void watcher?.stdin?.write(`unset job_${this.#id}\n`);
    if (watcher) dismiss(watcher);
    watcher = undefined;
  }

  #tell(pids: readonly number[]): void {
    const order = `job_${this.#id}='${stopperOperands(this.#stopping)} ${pids.join(' ')}'`;
    told.add(this.#id);
    if (watcher) watcher.stdin?.write(`${order}\n`);
    else watcher = startShell(`${order}${WATCHER}`);
  }
}

function stopAbandoned(): void {
  for (const [way, pids] of abandoned) startShell(`exec sh -c "$stopper" sh ${way} ${pids.join(' ')}`);
  abandoned.clear();
}

/** Without it a job still gets its signal when the script ends, so a failure here is none of the job's. */
function startShell(script: string): ChildProcess | undefined {
  try {
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH}`, stopper: STOPPER };
    const shell = process
      .getBuiltinModule('node:child_process')
      .spawn('/bin/sh', ['-c', script], { cwd: '/', env, detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
    shell.on('error', () => {}).stdin?.on('error', () => {});
    return shell;
  } catch {
    return undefined;
  }
}
