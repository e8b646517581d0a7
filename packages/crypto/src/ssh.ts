import { createHash } from 'node:crypto';
import { runProgram } from '@shellac/core';
import { checkInteger } from './bounds.ts';
import { type Data, fromBase64, textOf } from './data.ts';
import { checkHost, checkTimeout, MAX_TIMEOUT_MS } from './host.ts';
import type { ToolOptions } from './openssl.ts';

/** An SSH public key, as `ssh-keygen -l` describes it. */
export interface SshKey {
  /** `RSA`, `DSA`, `ECDSA` or `ED25519`, with `-SK` after it for the key of a security token. */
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

type Fields = [Buffer, Buffer, ...Buffer[]];

/** For each kind of key: how many fields follow its name, and what they say its size is. */
const FORMS: Record<string, { type: string; fields: number; bits(fields: Fields): number | undefined }> = {
  'ssh-rsa': { type: 'RSA', fields: 2, bits: ([, modulus]) => bitLength(modulus) },
  'ssh-dss': { type: 'DSA', fields: 4, bits: ([prime]) => bitLength(prime) },
  'ecdsa-sha2-nistp256': { type: 'ECDSA', fields: 2, bits: () => 256 },
  'ecdsa-sha2-nistp384': { type: 'ECDSA', fields: 2, bits: () => 384 },
  'ecdsa-sha2-nistp521': { type: 'ECDSA', fields: 2, bits: () => 521 },
  'ssh-ed25519': { type: 'ED25519', fields: 1, bits: edwardsBits },
  'sk-ecdsa-sha2-nistp256@openssh.com': { type: 'ECDSA-SK', fields: 3, bits: () => 256 },
  'sk-ssh-ed25519@openssh.com': { type: 'ED25519-SK', fields: 2, bits: edwardsBits },
};

const MAX_HOSTS = 1000;

/** The largest key takes under 3000 characters. The rest is room for options. */
const MAX_LINE_LENGTH = 65_536;

/** Any marker, then any hosts or options, whose quotes may hold spaces, then the type, the key and the comment. */
const KEY_LINE =
  /^(?!#)(?:@\S+[ \t]+)?(?:((?:[^\s"]|"(?:[^"\\]|\\.)*")+)[ \t]+)??((?:ssh|ecdsa|sk)-[\w@.-]+(?=[ \t]+AAAA))[ \t]+(\S+)(.*)$/s;

/** An option of `authorized_keys` has a quoted value, or is one of these words. */
const OPTIONS =
  /"|^(no-)?(restrict|cert-authority|pty|user-rc|(agent|port|x11)-forwarding|(touch|verify)-required)(,|$)/i;

/**
 * Fingerprints each key in the content of a public key, `authorized_keys` or `known_hosts` file. A line without a
 * well-formed key is skipped, and so is a certificate.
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

function kindOf(name: string, [own, ...fields]: readonly Buffer[]): Pick<SshKey, 'type' | 'bits'> | undefined {
  const form = FORMS[name];
  if (!form || String(own) !== name || fields.length !== form.fields || fields.some(({ length }) => length === 0)) {
    return undefined;
  }
  const bits = form.bits(fields as Fields);
  return bits === undefined ? undefined : { type: form.type, bits };
}

function bitLength(integer: Buffer): number {
  return BigInt(`0x${integer.toString('hex')}`).toString(2).length;
}

function edwardsBits([point]: Fields): number | undefined {
  return point.length === 32 ? 256 : undefined;
}
