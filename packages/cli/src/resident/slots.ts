import { constants, existsSync, openSync, readdirSync, readSync, writeSync } from 'node:fs';

const MAX_WAIT_MS = 10_000;

/**
 * The pipes on which replies are sent, one for each shell process that is making calls.
 *
 * A slot's name is one character, so a process can take one from the `free` pipe in a single read. It keeps the slot
 * for life, and the slot is offered again only when that process is dead. No lock is held, so none can be lost.
 */
export class Slots {
  readonly #free: number;
  readonly #pipes = new Map<string, number>();
  readonly #holders = new Map<string, number>();
  readonly #scrap = Buffer.alloc(4096);

  constructor(folder: string) {
    waitUntilReady(folder);
    const open = (name: string) => openSync(`${folder}/${name}`, constants.O_RDWR | constants.O_NONBLOCK);
    for (const name of readdirSync(folder)) if (name.length === 1) this.#pipes.set(name, open(name));
    this.#free = open('free');
    writeSync(this.#free, [...this.#pipes.keys()].join(''));
  }

  /** Never blocks: a reply is shorter than the smallest pipe, and a slot has one reply waiting at most. */
  send(slot: string, text: string): void {
    writeSync(this.#pipes.get(slot) as number, text);
  }

  /** Notes who holds a slot, and when half of them are held, takes back those that it can. */
  held(slot: string, pid: number): void {
    this.#holders.set(slot, pid);
    if (this.#holders.size * 2 > this.#pipes.size) this.reclaim();
  }

  reclaim(): void {
    for (const [slot, pid] of this.#holders) {
      if (existsSync(`/proc/${pid}/cwd`)) continue;
      try {
        // A caller that was killed has left its reply unread.
        readSync(this.#pipes.get(slot) as number, this.#scrap);
      } catch {
        // The pipe is empty.
      }
      this.#holders.delete(slot);
      writeSync(this.#free, slot);
    }
  }
}

/** The supervisor makes the slots while Node starts, and has nearly always finished by now. */
function waitUntilReady(folder: string): void {
  for (let waitedMs = 0; !existsSync(`${folder}/ready`); waitedMs++) {
    if (waitedMs > MAX_WAIT_MS) throw new Error(`${folder} was never made ready`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  }
}
