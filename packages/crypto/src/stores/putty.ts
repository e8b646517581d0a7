import { readFileSync, writeFileSync } from 'node:fs';
import { runProgram } from '@shellac/core';
import { readPrivateKey } from '../pki/key.ts';
import { complaintOf, inPrivateFolder, type ToolOptions } from '../tool.ts';

/** What puttygen calls PuTTY's own form of a private key, and OpenSSH's. */
export type PuttyForm = 'private' | 'private-openssh';

/** Converts a private key with puttygen, which asks on the terminal for any passphrase. */
export function puttyConvert(key: Buffer, form: PuttyForm, options: ToolOptions): Promise<Buffer> {
  return inPrivateFolder(async (cwd) => {
    writeFileSync(`${cwd}/key`, inOlderForm(key), { mode: 0o600 });
    const result = await runProgram('puttygen', ['key', '-O', form, '-o', 'converted'], { ...options, cwd });
    if (result.status === 0) return readFileSync(`${cwd}/converted`);
    throw new Error(`Cannot convert a key: ${complaintOf('puttygen', result)}`);
  });
}

/** puttygen does not read PKCS#8, which is what OpenSSL and `genKeyRsa` write. */
function inOlderForm(pem: Buffer): Buffer {
  if (!pem.includes('-----BEGIN PRIVATE KEY-----')) return pem;
  const key = readPrivateKey(pem);
  const type = key.asymmetricKeyType === 'rsa' ? 'pkcs1' : key.asymmetricKeyType === 'ec' ? 'sec1' : 'pkcs8';
  return Buffer.from(key.export({ type, format: 'pem' }));
}
