import { type Runtime, runtime } from './runtime.ts';

interface Fault {
  runtimes: Runtime[];
  /** What the runtime does wrong. */
  cause: string;
  /** What a user of shellac notices. */
  effect: string;
}

/**
 * The faults of Bun and Deno that shellac has no way round, and the only reasons to skip a test of a package there.
 * tooling/runtimes/faults.test.ts shows each without shellac, and docs/limits.md is made from this list.
 */
export const FAULTS = {
  strayBytes: {
    runtimes: ['deno'],
    cause: 'It cannot name a file, or read a variable, in bytes that are not UTF-8',
    effect:
      'Such a path, or listing a folder that has one, throws. A command of such a name is not found, and such a variable is not passed on',
  },
  coarseTimes: {
    runtimes: ['deno'],
    cause: "It gives a file's times to the millisecond, and `ctime` to the second",
    effect: '`fs.stat` has no more, and to `path.isNewer` two files of one millisecond are of one age',
  },
  inheritedDescriptors: {
    runtimes: ['deno'],
    cause: 'It cannot use an inherited descriptor above 2',
    effect:
      'A write to `/dev/fd/3` throws for a socket, and for a file that was opened with `>` and not `>>`. A program of `background` has `/dev/null` in the place of each',
  },
  stalledAwait: {
    runtimes: ['deno'],
    cause: 'While a signal has a listener, it does not notice a top-level `await` that can never end',
    effect: 'A script with a cleanup, whose `main` is awaited and never settles, waits for a signal instead of failing',
  },
  udpRefusal: {
    runtimes: ['deno'],
    cause: 'It is not told that a datagram was refused',
    effect: '`net.queryPort` over UDP throws unless the port answers',
  },
  dnsAnswers: {
    runtimes: ['deno'],
    cause: 'Its resolver reads the hosts file, and takes a failure of the server for "no such name"',
    effect: '`net.dnsResolve` throws for what is in the hosts file, and in place of an empty list',
  },
  obsoleteTls: {
    runtimes: ['deno'],
    cause: 'It has no TLS before 1.2',
    effect: '`crypto.fetchCert` throws for a server that has no later one',
  },
  earlyVerdict: {
    runtimes: ['bun', 'deno'],
    cause: 'It does not judge a certificate until the handshake has ended',
    effect:
      "If a server of TLS 1.2 demands a client's certificate, `crypto.fetchCert` says untrusted in Bun, and throws in Deno",
  },
  pinnedLeaf: {
    runtimes: ['deno'],
    cause: "A chain cannot end at a server's own certificate, unless that is self-signed",
    effect: 'A server is not trusted through its certificate in `SSL_CERT_FILE`; name its issuer there',
  },
  trustSettings: {
    runtimes: ['bun', 'deno'],
    cause: "It does not read OpenSSL's trust settings, so shellac follows those of roots by itself",
    effect: 'A trust store that rejects an intermediate certificate throws',
  },
} satisfies Record<string, Fault>;

/** Whether this runtime has a fault. */
export function hasFault(name: keyof typeof FAULTS): boolean {
  return (FAULTS[name] as Fault).runtimes.includes(runtime);
}

/** False under Bun and Deno, which do not repeat a test of the command, or of Node itself. */
export const isNode = runtime === 'node';
