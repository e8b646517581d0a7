import type { LookupAddress } from 'node:dns';
// biome-ignore lint/suspicious/noTsIgnore: The error comes only where the declarations are used.
/** @ts-ignore Whoever uses the rest of this package need not have Node's types. */
import type { Socket } from 'node:net';

/** Options of {@link openConnection}. */
export interface ConnectionOptions {
  /** The only version of IP to look a name up for. */
  family?: 4 | 6 | undefined;
  /** Ends the attempt, which then fails with the signal's reason, or else destroys the open socket. */
  signal?: AbortSignal | undefined;
}

/** How long an address is tried alone before the next joins it. */
const HEAD_START_MS = 200;

/**
 * Opens a TCP connection to whichever address of a host answers first. They are started in turn, as in RFC 8305. Node's
 * own `connect` gives up on one when it starts the next, and so fails where the only address that works is slow.
 *
 * @throws Error with Node's `code`: an AggregateError, with the code of the first, if several addresses fail.
 * @example
 * ```ts no-run
 * const socket = await openConnection('db.example.com', 5432, { signal: AbortSignal.timeout(5000) });
 * socket.remoteAddress; // e.g. '2001:db8::7'
 * ```
 */
export async function openConnection(host: string, port: number, options: ConnectionOptions = {}): Promise<Socket> {
  const { family = 0, signal } = options;
  signal?.throwIfAborted();
  const { connect } = process.getBuiltinModule('node:net');
  const attempts: Socket[] = [];
  let timer: NodeJS.Timeout | undefined;
  let winner: Socket | undefined;
  let onAbort = (): void => {};
  try {
    const aborted = new Promise<never>((_, reject) => {
      onAbort = () => reject(signal?.reason);
      signal?.addEventListener('abort', onAbort);
    });
    const addresses = alternating(await Promise.race([aborted, lookUp(host, family)]));
    const opened = new Promise<Socket>((resolve, reject) => {
      const errors: NodeJS.ErrnoException[] = [];
      const startNext = (): void => {
        clearTimeout(timer);
        const next = addresses[attempts.length];
        if (!next) return;
        const socket = connect({ host: next.address, port });
        attempts.push(socket.once('connect', () => resolve(socket)));
        socket.on('error', (error) => {
          if (winner) return;
          if (errors.push(error) === addresses.length) reject(failureOf(errors));
          else startNext();
        });
        timer = setTimeout(startNext, HEAD_START_MS);
      };
      startNext();
    });
    winner = await Promise.race([aborted, opened]);
    return signal ? process.getBuiltinModule('node:stream').addAbortSignal(signal, winner) : winner;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
    for (const socket of attempts) if (socket !== winner) socket.destroy();
  }
}

function lookUp(host: string, family: number): Promise<LookupAddress[]> {
  const own = process.getBuiltinModule('node:net').isIP(host);
  return new Promise((resolve, reject) => {
    if (own) return resolve([{ address: host, family: own }]);
    const { lookup } = process.getBuiltinModule('node:dns');
    lookup(host, { all: true, family }, (error, addresses) => (error ? reject(error) : resolve(addresses)));
  });
}

/** The families take turns, so that many dead addresses of one do not hold up the other. */
function alternating(addresses: readonly LookupAddress[]): LookupAddress[] {
  const preferred = addresses.filter(({ family }) => family === addresses[0]?.family);
  const others = addresses.filter((address) => !preferred.includes(address));
  return addresses.flatMap((_, at) => [preferred[at] ?? [], others[at] ?? []].flat());
}

function failureOf(errors: readonly NodeJS.ErrnoException[]): Error {
  const [first] = errors;
  if (first && errors.length === 1) return first;
  const all = new AggregateError(errors, errors.map(({ message }) => message).join(', '));
  return Object.assign(all, { code: first?.code });
}
