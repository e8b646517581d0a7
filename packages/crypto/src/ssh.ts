import { createHash } from 'node:crypto';
import { runProgram } from '@shellac/core';
import { checkInteger } from './bounds.ts';
import { type Data, fromBase64, textOf } from './data.ts';
import { checkHost, checkTimeout, MAX_TIMEOUT_MS } from './host.ts';
import type { ToolOptions } from './openssl.ts';

/** An SSH public key, as `ssh-keygen -l` describes it. */
export interface SshKey {
  /** `RSA`, `ECDSA` or `ED25519`. */
  type: string;
  /** Its size. */
  bits: number;
  /** `SHA256:` and the unpadded base64 of its digest. */
  fingerprint: string;
  /** The text after the key, or else the hosts of a `known_hosts` line. */
  comment?: string;
}

/** A key that a server presented. */
export interface SshHostKey extends SshKey {
  /** The host as `known_hosts` names it, which for a port other than 22 is `[HOST]:PORT`. */
  host: string;
  /** The line for `known_hosts`, without a newline. */
  line: string;
}

/** Options of {@link sshFingerprint}. */
export interface SshScanOptions extends ToolOptions {
  /** The default is 22. */
  port?: number | undefined;
  /** How long to wait for a silent host before leaving it out, rounded up to seconds. The default is 5 seconds. */
  timeoutMs?: number | undefined;
}

const MAX_HOSTS = 1000;

/** The largest key takes under 3000 characters. The rest is room for options. */
const MAX_LINE_LENGTH = 65_536;

/** Any marker, then any hosts or options, whose quotes may hold spaces, then the type, the key and the comment. */
const KEY_LINE =
  /^(?!#)(?:@\S+[ \t]+)?(?:((?:[^\s"]|"(?:[^"\\]|\\.)*")+)[ \t]+)??(ssh-rsa|ssh-ed25519|ecdsa-sha2-nistp(?:256|384|521))[ \t]+(\S+)(.*)$/s;

/** An option of `authorized_keys` has a quoted value, or is one of these words. */
const OPTIONS =
  /"|^(no-)?(restrict|cert-authority|pty|user-rc|(agent|port|x11)-forwarding|(touch|verify)-required)(,|$)/i;

/**
 * Fingerprints each key in the content of a public key, `authorized_keys` or `known_hosts` file. A line without a
 * well-formed RSA, ECDSA or Ed25519 key is skipped, as are certificates and the keys of security tokens.
 *
 * @shell ssh_key_fingerprint
 * @example
 * ```ts
 * const [key] = sshKeyFingerprint('ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOjOEYeiwuFC2PVfTBeMm/5oOg/+vcimrZSDgyZH7O74 al');
 * key?.fingerprint; // => 'SHA256:yhWTogDhg0dLQDVzh0TwePr1s6dpP5dTw21L3+IF5+4'
 * ```
 */
export function sshKeyFingerprint(publicKeys: Data): SshKey[] {
  return linesOf(publicKeys).flatMap((line) => keyIn(line) ?? []);
}

/**
 * Asks servers for their keys, in the order that they arrive. A host that does not answer has none. It needs
 * `ssh-keyscan`. Nothing proves that an answer is from the real host, so compare it with a fingerprint that you trust.
 *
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
  const action = 'scan for SSH keys';
  checkInteger(action, 'the number of hosts', hosts.length, 0, MAX_HOSTS);
  for (const host of hosts) checkHost(action, host);
  if (port !== undefined) checkInteger(action, 'the port', port, 1, 65_535);
  checkTimeout(action, timeoutMs);
  if (hosts.length === 0) return [];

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
  if (status > 1) throw new Error(`Cannot ${action}: ${stderr.trim() || `ssh-keyscan ended with status ${status}`}`);
  return linesOf(stdout).flatMap((line) => {
    const key = keyIn(line);
    return key ? { ...key, host: line.slice(0, line.indexOf(' ')), line } : [];
  });
}

function linesOf(data: Data): string[] {
  return textOf('read SSH keys', data)
    .split(/[\r\n]/)
    .map((line) => line.trim());
}

function keyIn(line: string): SshKey | undefined {
  checkInteger('read SSH keys', 'the length of a line', line.length, 0, MAX_LINE_LENGTH);
  const [, prefix, name, base64 = '', rest = ''] = KEY_LINE.exec(line) ?? [];
  const blob = fromBase64(base64);
  const kind = name && blob && kindOf(name, fieldsOf(blob));
  if (!kind) return undefined;
  const fingerprint = `SHA256:${createHash('sha256').update(blob).digest('base64').replace('=', '')}`;
  const comment = rest.trim() || (prefix && !OPTIONS.test(prefix) ? prefix : undefined);
  return { ...kind, fingerprint, ...(comment !== undefined && { comment }) };
}

/** A key is a few fields, each after its length. One that is damaged has none. */
function fieldsOf(blob: Buffer): Buffer[] {
  const fields: Buffer[] = [];
  let at = 0;
  while (at + 4 <= blob.length) {
    const start = at + 4;
    at = start + blob.readUInt32BE(at);
    fields.push(blob.subarray(start, at));
  }
  return at === blob.length ? fields : [];
}

function kindOf(name: string, fields: readonly Buffer[]): Pick<SshKey, 'type' | 'bits'> | undefined {
  const last = fields.at(-1);
  if (!last?.length || String(fields[0]) !== name || fields.length !== (name === 'ssh-ed25519' ? 2 : 3))
    return undefined;
  if (name === 'ssh-rsa') return { type: 'RSA', bits: BigInt(`0x${last.toString('hex')}`).toString(2).length };
  if (name === 'ssh-ed25519') return last.length === 32 ? { type: 'ED25519', bits: 256 } : undefined;
  return { type: 'ECDSA', bits: Number(name.slice(-3)) };
}
