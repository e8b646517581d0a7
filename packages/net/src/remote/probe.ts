import type { LookupAddress } from 'node:dns';
import { type ChangeOptions, isDryRun, openConnection, parseEndpoint } from '@shellac/core';
import { assumesEarlierStep } from '@shellac/core/internal';
import { type Call, checkDelay, type NetOptions, outbound } from '../call.ts';

/** Options of {@link queryPort}. */
export interface QueryPortOptions extends NetOptions {
  /** `tcp` by default. */
  protocol?: 'tcp' | 'udp' | undefined;
}

/** Options of {@link probeWait}. */
export interface ProbeWaitOptions extends NetOptions, ChangeOptions {
  /** The time from the start of one attempt to the start of the next: 1 s by default. */
  intervalMs?: number | undefined;
}

/** Options of {@link probeInternet}. */
export interface ProbeInternetOptions extends NetOptions {
  /** `HOST[:PORT]`: by default the host in `SHELLAC_PROBE_TARGET`, or `8.8.8.8`. */
  host?: string | undefined;
  /** By default the port in `SHELLAC_PROBE_TARGET`, or 53. */
  port?: number | undefined;
}

const ACTION = 'probe a port';

/** These say nothing of the port: this machine could not make the attempt. */
const OWN_FAULTS = ['EMFILE', 'ENFILE', 'ENOMEM', 'ENOBUFS'];

/**
 * Tells whether a TCP connection opens within the time limit, 1 s by default. A refusal, silence and an unknown host
 * are all false.
 *
 * For UDP it sends an empty datagram, and silence is true: only a refusal or an unknown host is false.
 *
 * @throws RangeError if the host is malformed or names another port, the port is not from 1 to 65535, or
 * the protocol is unknown.
 * @shell net_query_port, net_probe_tcp
 * @example
 * ```ts no-run
 * await queryPort('db.example.com', 5432); // e.g. true
 * ```
 */
export async function queryPort(host: string, port: number, options: QueryPortOptions = {}): Promise<boolean> {
  const { protocol = 'tcp', timeoutMs = 1000, signal } = options;
  const { host: name } = parseEndpoint(host, { port, action: ACTION });
  if (protocol !== 'tcp' && protocol !== 'udp') {
    throw new RangeError(`Cannot ${ACTION}: the protocol must be tcp or udp, got ${JSON.stringify(protocol)}`);
  }
  let awaitsRefusal = false;
  const whenLate = (): boolean => {
    if (!awaitsRefusal || !process.versions.deno) return awaitsRefusal;
    throw new Error(`Cannot ${ACTION}: Deno is not told of a refusal over UDP, so the port must answer, got silence`);
  };
  return outbound(ACTION, { timeoutMs, signal, whenLate }, async (call) => {
    if (protocol === 'tcp') return call.race(succeeds(openConnection(name, port, { signal: call.signal })));
    const lookup = process.getBuiltinModule('node:dns').promises.lookup(name, { all: true });
    if (!(await call.race(succeeds(lookup)))) return false;
    awaitsRefusal = true;
    for (const address of await lookup) {
      if (await call.race(succeeds(exchange(address, port, call)))) return true;
    }
    return false;
  });
}

/**
 * Probes a TCP port at once and then every second, until it opens. It is false once the time limit, 30 s by default,
 * has passed in all. A dry run probes once, and takes a closed port for one that a skipped step would have opened.
 *
 * @throws RangeError if the host is malformed or names another port, or the port is not from 1 to 65535.
 * @shell net_probe_wait
 * @example
 * ```ts no-run
 * await probeWait('localhost', 5432, { timeoutMs: 60_000 }); // e.g. true
 * ```
 */
export async function probeWait(host: string, port: number, options: ProbeWaitOptions = {}): Promise<boolean> {
  const { intervalMs = 1000, timeoutMs = 30_000 } = options;
  parseEndpoint(host, { port, action: ACTION });
  checkDelay(ACTION, 'the interval', intervalMs);
  if (isDryRun(options)) {
    const isOpen = await queryPort(host, port, { signal: options.signal });
    return isOpen || assumesEarlierStep(`wait for port ${port} of ${host}`, 'listener', options);
  }
  const terms = { timeoutMs, signal: options.signal, whenLate: () => false };
  return outbound('wait for a port', terms, ({ signal, race }) => {
    const opened = new Promise<boolean>((resolve, reject) => {
      // One attempt may take all the time that there is, for a slow host. Brief ones beside it notice a change soon.
      let isWaiting = false;
      const attempt = async (): Promise<void> => {
        const isPatient = !isWaiting;
        isWaiting = true;
        if (await queryPort(host, port, { signal, timeoutMs: isPatient ? timeoutMs : intervalMs })) resolve(true);
        if (isPatient) isWaiting = false;
      };
      const timer = setInterval(() => attempt().catch(reject), intervalMs);
      signal.addEventListener('abort', () => clearInterval(timer));
      attempt().catch(reject);
    });
    return race(opened);
  });
}

/**
 * Tells whether the internet can be reached, by a TCP probe of a well-known host with a limit of 1 s.
 *
 * @shell net_probe_internet
 * @example
 * ```ts no-run
 * await probeInternet({ host: 'example.com', port: 443 }); // e.g. true
 * ```
 */
export async function probeInternet({ host, port, timeoutMs, signal }: ProbeInternetOptions = {}): Promise<boolean> {
  const usual = () =>
    parseEndpoint(process.env.SHELLAC_PROBE_TARGET || '8.8.8.8', { action: 'read SHELLAC_PROBE_TARGET' });
  const given = host === undefined ? { host, port } : parseEndpoint(host, { port, action: ACTION });
  return queryPort(given.host ?? usual().host, given.port ?? usual().port ?? 53, { timeoutMs, signal });
}

async function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  try {
    await attempt;
    return true;
  } catch (error) {
    if (OWN_FAULTS.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    return false;
  }
}

/** Sends an empty datagram and waits for a reply. Only a connected socket hears of a refusal. */
function exchange({ address, family }: LookupAddress, port: number, { signal }: Call): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const socket = process
      .getBuiltinModule('node:dgram')
      .createSocket({ type: family === 6 ? 'udp6' : 'udp4', signal });
    socket.on('message', resolve).on('error', reject);
    socket.on('connect', () => socket.send('', (error) => error && reject(error)));
    socket.connect(port, address);
  });
}
