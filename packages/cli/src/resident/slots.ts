import { constants, existsSync, openSync, readdirSync, readSync, writeSync } from 'node:fs';
import { blockFor } from '@shellac/core/internal';

const MAX_WAIT_MS = 10_000;

/**
 * The pipes on which replies are sent, one for each shell process that is making calls.
 *
 * A slot is known by one character, so a process can take one from the `free` pipe in a single read. It keeps the slot
 * for life, unless they run short, and so a usual call takes none. No lock is held, so none can be lost.
 */
export class Slots {
  readonly #stem: string;
  readonly #free: number;
  readonly #pipes = new Map<string, number>();
  readonly #holders = new Map<string, number>();
  readonly #scrap = Buffer.alloc(4096);

  /** The name of each pipe is `prefix` and the slot's character. */
  constructor(folder: string, prefix: string) {
    waitUntilReady(folder);
    this.#stem = `${folder}/${prefix}`;
    const open = (name: string) => openSync(`${folder}/${name}`, constants.O_RDWR | constants.O_NONBLOCK);
    for (const name of readdirSync(folder))
      if (name.slice(0, -1) === prefix) this.#pipes.set(name.slice(-1), open(name));
    this.#free = open('free');
    writeSync(this.#free, [...this.#pipes.keys()].join(''));
  }

  pathOf(slot: string): string {
    return this.#stem + slot;
  }

  /** Never blocks: a reply is shorter than the smallest pipe, and a slot has one reply waiting at most. */
  send(slot: string, text: string): void {
    writeSync(this.#pipes.get(slot) as number, text);
  }

  /** Notes who holds a slot, and tells whether they may keep it. Half are lent for a call at a time, so none waits long. */
  hold(slot: string, pid: number): boolean {
    const areShort = () => this.#holders.size * 2 >= this.#pipes.size;
    this.#holders.delete(slot);
    if (areShort()) this.reclaim();
    const mayKeep = !areShort();
    this.#holders.set(slot, pid);
    return mayKeep;
  }

  /** Offers a slot again, unless that has been done since its holder died. */
  release(slot: string, pid: number): void {
    if (this.#holders.get(slot) !== pid) return;
    try {
      // A caller that was killed has left its reply unread.
      readSync(this.#pipes.get(slot) as number, this.#scrap);
    } catch {
      // The pipe is empty.
    }
    this.#holders.delete(slot);
    writeSync(this.#free, slot);
  }

  reclaim(): void {
    for (const [slot, pid] of this.#holders) if (!existsSync(`/proc/${pid}/cwd`)) this.release(slot, pid);
  }
}

/** The supervisor makes the pipes while Node starts, and has nearly always finished by now. */
function waitUntilReady(folder: string): void {
  for (let waitedMs = 0; !existsSync(`${folder}/ready`); waitedMs++) {
    if (waitedMs > MAX_WAIT_MS) throw new Error(`${folder} was never made ready`);
    blockFor(1);
  }
}
