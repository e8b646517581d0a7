import { parseEndpoint } from '@shellac/core';
import { type SshHostKey, type SshKey, sshFingerprint, sshKeyFingerprint } from '@shellac/crypto';
import { appendFile, ensureDir, withEditLock } from '@shellac/fs';
import { exists } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

const MAX_KEYS = 1_000_000;

function describe({ bits, fingerprint, comment = 'no comment', type }: SshKey): string {
  return `${bits} ${fingerprint} ${comment} (${type})`;
}

/** The name that known_hosts has for `HOST[:PORT]`. */
function knownAs(word: string): string {
  const { host, port = 22 } = parseEndpoint(word.toLowerCase());
  return port === 22 ? host : `[${host}]:${port}`;
}

function addKnownHosts(keys: readonly SshHostKey[], context: Context): void {
  const folder = `${context.env.HOME || process.getBuiltinModule('node:os').userInfo().homedir}/.ssh`;
  const file = `${folder}/known_hosts`;
  if (!exists(folder)) ensureDir(folder, { mode: 0o700 });
  withEditLock(file, () => {
    const old = exists(file) ? context.open(file).text() : '';
    const known = new Set(old.split('\n').map((line) => line.trim()));
    const missing = [...new Set(keys.map(({ line }) => line))].filter((line) => !known.has(line));
    if (missing.length > 0) appendFile(file, `${old === '' || old.endsWith('\n') ? '' : '\n'}${missing.join('\n')}\n`);
  });
}

export default section(['crypto/ssh_fingerprint'], {
  ssh_key_fingerprint: command({
    summary: 'Print the fingerprint of each SSH public key in FILE, as ssh-keygen -l does',
    details:
      'FILE may be a public key, a certificate, authorized_keys or known_hosts. With no key in it, the status is 1.',
    operands: '[FILE]',
    stdin: 'The keys, when FILE is left out or is -.',
    run({ file }, context) {
      const input = context.open(file);
      const keys = [];
      for (const line of input.records()) {
        if (line === '---- BEGIN SSH2 PUBLIC KEY ----') {
          throw new Failure(
            `${input.name} has a key in the form of RFC 4716, as PuTTY saves it; convert it with ssh-keygen -i`,
          );
        }
        keys.push(...sshKeyFingerprint(line));
        if (keys.length > MAX_KEYS) throw new Failure(`${input.name} has too many keys: the limit is ${MAX_KEYS}`);
      }
      if (keys.length === 0) throw new Failure(`${input.name} has no SSH public key`);
      return keys;
    },
    format: describe,
  }),
  ssh_fingerprint: command({
    summary: 'Print the fingerprints of the keys of SSH servers',
    details: 'HOST may end in :PORT. If no host gives a key, the status is 1. Needs ssh-keyscan.',
    options: { append: ['-a|--append', 'Print nothing, and add the keys that ~/.ssh/known_hosts lacks'] },
    operands: 'HOST...',
    parsing: { dashes: true },
    statuses: { missing: 1 },
    env: ['PATH', 'HOME'],
    standalone: true,
    changes: true,
    touches: 'network',
    async run({ host: hosts, append }, context) {
      const keys = await sshFingerprint(hosts);
      const answered = new Set(keys.map(({ host }) => host.toLowerCase()));
      // A list of names or a network is answered under other names.
      const silent = hosts.filter((host) => !/[,/]/.test(host) && !answered.has(knownAs(host)));
      if (keys.length === 0) throw new Failure(`no key from ${hosts.join(', ')}`);
      if (silent.length > 0) context.warn(`no key from ${silent.join(', ')}`);
      if (append) addKnownHosts(keys, context);
      return keys;
    },
    print: (keys, { append }) => (append ? '' : keys.map((key) => `${describe(key)}\n`)),
  }),
});
