import { createHash } from 'node:crypto';
import { checkInteger } from '../checks.ts';
import { type Data, fromBase64, textOf } from '../data.ts';

/** An SSH public key, as `ssh-keygen -l` describes it. */
export interface SshKey {
  /** `RSA`, `DSA`, `ECDSA` or `ED25519`; then `-SK` for the key of a security token, and `-CERT` for a certificate. */
  type: string;
  /** Its size. */
  bits: number;
  /** `SHA256:` and the unpadded base64 of its digest. */
  fingerprint: string;
  /** The text after the key, or else the hosts of a `known_hosts` line. */
  comment?: string;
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

const CERTIFICATE = '-cert-v01@openssh.com';

/**
 * What follows the key in a certificate, as the size of each field that has a fixed one: the serial and the role, the
 * ID, the principals, the two times, the options, the extensions, a spare field, the signer and the signature.
 */
const CERTIFICATE_TAIL = [8, 4, undefined, undefined, 8, 8, undefined, undefined, undefined, undefined, undefined];

/** The largest key takes under 3000 characters. The rest is room for options. */
const MAX_LINE_LENGTH = 65_536;

/** Any marker, then any hosts or options, whose quotes may hold spaces, then the type, the key and the comment. */
const KEY_LINE =
  /^(?!#)(?:@\S+[ \t]+)?(?:((?:[^\s"]|"(?:[^"\\]|\\.)*")+)[ \t]+)??((?:ssh|ecdsa|sk|rsa)-[\w@.-]+(?=[ \t]+AAAA))[ \t]+(\S+)(.*)$/s;

/** An option of `authorized_keys` has a quoted value, or is one of these words. */
const OPTIONS =
  /"|^(no-)?(restrict|cert-authority|pty|user-rc|(agent|port|x11)-forwarding|(touch|verify)-required)(,|$)/i;

/**
 * Fingerprints each key in the content of a public key, `authorized_keys` or `known_hosts` file. A line without a
 * well-formed key is skipped. A certificate has the fingerprint of its key; its signature is not checked.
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

function linesOf(data: Data): string[] {
  return textOf('read SSH keys', data)
    .split(/[\r\n]/)
    .map((line) => line.trim());
}

function keyIn(line: string): SshKey | undefined {
  checkInteger('read SSH keys', 'the length of a line', line.length, 0, MAX_LINE_LENGTH);
  const [, prefix, name = '', base64 = '', rest = ''] = KEY_LINE.exec(line) ?? [];
  // An RSA key may go under the name of one of its signatures.
  const key = readKey(name.replace(/^rsa-sha2-(256|512)/, 'ssh-rsa'), fromBase64(base64) ?? Buffer.alloc(0));
  const comment = rest.trim() || (prefix && !OPTIONS.test(prefix) ? prefix : undefined);
  return key && { ...key, ...(comment !== undefined && { comment }) };
}

function readKey(name: string, blob: Buffer): SshKey | undefined {
  const isCertificate = name.endsWith(CERTIFICATE);
  const plainName = name.replace(CERTIFICATE, name.startsWith('sk-') ? '@openssh.com' : '');
  const form = FORMS[plainName];
  if (!form) return undefined;
  // A certificate has a nonce between its name and its key.
  const start = isCertificate ? 2 : 1;
  const all = fieldsOf(blob, [...Array(start + form.fields), ...(isCertificate ? CERTIFICATE_TAIL : [])]);
  const fields = all.slice(start, start + form.fields);
  if (String(all[0]) !== name || fields.some(({ length }) => length === 0)) return undefined;
  const bits = form.bits(fields as Fields);
  if (bits === undefined) return undefined;
  return { type: isCertificate ? `${form.type}-CERT` : form.type, bits, fingerprint: digestOf(plainName, fields) };
}

/** Each field is of a fixed size, or else comes after its length. A blob with more or fewer of them has none. */
function fieldsOf(blob: Buffer, sizes: readonly (number | undefined)[]): Buffer[] {
  const fields: Buffer[] = [];
  let at = 0;
  for (const size of sizes) {
    if (at + 4 > blob.length) return [];
    const start = size === undefined ? at + 4 : at;
    at = start + (size ?? blob.readUInt32BE(at));
    fields.push(blob.subarray(start, at));
  }
  return at === blob.length ? fields : [];
}

function digestOf(name: string, fields: readonly Buffer[]): string {
  const hash = createHash('sha256');
  for (const field of [Buffer.from(name), ...fields]) {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(field.length);
    hash.update(length).update(field);
  }
  return `SHA256:${hash.digest('base64').replace('=', '')}`;
}

function bitLength(integer: Buffer): number {
  return BigInt(`0x${integer.toString('hex')}`).toString(2).length;
}

function edwardsBits([point]: Fields): number | undefined {
  return point.length === 32 ? 256 : undefined;
}
