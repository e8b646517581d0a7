import type { Worker } from 'node:worker_threads';

const ASKED = 0;
const DONE = 1;
const REFUSED = 2;
const START_MS = 10_000;

/** Binds each address that it is sent, or if it has that one, lets go of it. */
const keeperCode = (): string => `
  const { parentPort, workerData: answer } = process.getBuiltinModule('node:worker_threads');
  const { createServer } = process.getBuiltinModule('node:net');
  const servers = new Map();
  const say = (what) => { Atomics.store(answer, 0, what); Atomics.notify(answer, 0); };
  parentPort.on('message', (path) => {
    if (servers.get(path)?.close() && servers.delete(path)) return say(${DONE});
    const server = createServer().on('error', () => {}).listen({ path, exclusive: true });
    if (server.listening) servers.set(path, server);
    say(server.listening ? ${DONE} : ${REFUSED});
  });
  say(${DONE});`;

/** A thread that holds sockets for one that waits. Its event loop turns, and so frees those that it has closed. */
export class Keeper {
  readonly #answer = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker: Worker;

  /** Gives `undefined` where no thread can be started. */
  static start(): Keeper | undefined {
    try {
      const keeper = new Keeper();
      return Atomics.wait(keeper.#answer, 0, ASKED, START_MS) === 'timed-out' ? undefined : keeper;
    } catch {
      return undefined;
    }
  }

  private constructor() {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    this.#worker = new Worker(keeperCode(), { eval: true, workerData: this.#answer, execArgv: [], env: {} });
    this.#worker.on('error', () => {}).unref();
  }

  /** Gives the function that unbinds the address, or `undefined` if it is taken. */
  bind(address: string): (() => void) | undefined {
    return this.#ask(address) ? () => this.#ask(address) : undefined;
  }

  #ask(address: string): boolean {
    Atomics.store(this.#answer, 0, ASKED);
    this.#worker.postMessage(address);
    // The notice of an earlier answer may come late.
    while (Atomics.load(this.#answer, 0) === ASKED) Atomics.wait(this.#answer, 0, ASKED);
    return Atomics.load(this.#answer, 0) === DONE;
  }
}
