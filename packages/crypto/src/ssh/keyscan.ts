import { parseEndpoint, runProgram } from '@shellac/core';
import { checkInteger, checkTimeout, MAX_TIMEOUT_MS } from '../checks.ts';
import { complaintOf, type ToolOptions } from '../tool.ts';
import { type SshKey, sshKeyFingerprint } from './key.ts';

/** A key that a server presented. */
export interface SshHostKey extends SshKey {
  /** The host as `known_hosts` names it, which for a port other than 22 is `[HOST]:PORT`. */
  host: string;
  /** The line for `known_hosts`, without a newline. */
  line: string;
}

/** Options of {@link sshFingerprint}. */
export interface SshScanOptions extends ToolOptions {
  /** The port of the hosts that come without one. The default is 22. */
  port?: number | undefined;
  /** How long to wait for a silent host before leaving it out, rounded up to seconds. The default is 5 seconds. */
  timeoutMs?: number | undefined;
}

const ACTION = 'scan for SSH keys';
const MAX_HOSTS = 1000;

/** What only `ssh-keyscan` takes for a host: several names of one, or a network. */
const LIST_OR_NETWORK = /^(?!-)[^\s\p{Cc}/,]+(?:,[^\s\p{Cc}/]+|\/\d+)$/u;

/**
 * Asks servers for their keys, in the order that they arrive. A host that does not answer has none. It needs
 * `ssh-keyscan`. Nothing proves that an answer is from the real host, so compare it with a fingerprint that you trust.
 *
 * @param hosts - Each is `HOST`, `HOST:PORT` or `[IPV6]:PORT`. Those of one port are asked together.
 * @throws RangeError if a host is empty, has white space or starts with `-`.
 *
 * @shell ssh_fingerprint
 * @example
 * ```ts no-run
 * for (const { host, type, fingerprint } of await sshFingerprint(['git.example.com'])) {
 *   console.log(host, type, fingerprint);
 * }
 * ```
 */
export async function sshFingerprint(
  hosts: readonly string[],
  { port, timeoutMs = 5000, signal }: SshScanOptions = {},
): Promise<SshHostKey[]> {
  checkInteger(ACTION, 'the number of hosts', hosts.length, 0, MAX_HOSTS);
  if (port !== undefined) checkInteger(ACTION, 'the port', port, 1, 65_535);
  checkTimeout(ACTION, timeoutMs);
  const endpoints = hosts.map((host) =>
    LIST_OR_NETWORK.test(host) ? { host, port } : parseEndpoint(host, { action: ACTION }),
  );
  const keys: SshHostKey[] = [];
  for (const each of new Set(endpoints.map((endpoint) => endpoint.port ?? port))) {
    const names = endpoints.filter((endpoint) => (endpoint.port ?? port) === each).map(({ host }) => host);
    keys.push(...(await scan(names, { port: each, timeoutMs, signal })));
  }
  return keys;
}

async function scan(
  hosts: readonly string[],
  { port, timeoutMs, signal }: SshScanOptions & { timeoutMs: number },
): Promise<SshHostKey[]> {
  const seconds = Math.ceil(timeoutMs / 1000);
  const args = [
    '-T',
    String(seconds),
    '-t',
    'ed25519,rsa,ecdsa',
    ...(port ? ['-p', String(port)] : []),
    '--',
    ...hosts,
  ];
  // Its own limit starts again with each byte that arrives, and does not cover looking up a name.
  const overallMs = Math.min((hosts.length + 3) * seconds * 1000, MAX_TIMEOUT_MS);
  const { status, stdout, stderr } = await runProgram('ssh-keyscan', args, { timeoutMs: overallMs, signal });
  // Status 1 only says that it found no key.
  if (status > 1) throw new Error(`Cannot ${ACTION}: ${complaintOf('ssh-keyscan', { status, stderr })}`);
  return stdout
    .split(/\r?\n/)
    .flatMap((line) =>
      sshKeyFingerprint(line).map((key) => ({ ...key, host: line.slice(0, line.indexOf(' ')), line })),
    );
}
