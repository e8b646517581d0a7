import { readFileSync, writeFileSync } from 'node:fs';
import { runProgram } from '@shellac/core';
import { toPem } from '@shellac/crypto';
import { checkPassword } from '@shellac/crypto/internal';
import { tempDir } from '@shellac/script';
import { Failure } from '../../command/failure.ts';
import { tidily } from './openssl.ts';

/** A JKS file. keytool works on a copy, so a failure cannot harm it. */
interface Store {
  /** The name to blame. */
  file: string;
  /** Absent for a new one. */
  content?: Uint8Array | undefined;
  password: string;
}

/** The alias of the key in a file for {@link imported}. */
export const ENTRY = 'entry';

/** What it prints is read, and a password or an alias may be any text, whatever the caller's locale is. */
const JAVA_FLAGS = ['-J-Duser.language=en', '-J-Duser.country=US', '-J-Dfile.encoding=UTF-8'];
const JAVA_ENV = { LC_ALL: 'C.UTF-8' };

/** Runs keytool in a private folder, on the files `store` and `p12`. Each password reaches it through its environment. */
async function keytool(
  { file, content }: Store,
  args: readonly string[],
  passwords: Record<string, string>,
  p12?: Uint8Array,
): Promise<{ stdout: string; store: Buffer }> {
  const cwd = tempDir();
  if (content) writeFileSync(`${cwd}/store`, content);
  if (p12) writeFileSync(`${cwd}/p12`, p12);
  const env: Record<string, string> = { ...JAVA_ENV };
  const words = [...JAVA_FLAGS, ...args];
  for (const [option, password] of Object.entries(passwords)) {
    checkPassword(`open ${file}`, password);
    env[`SHELLAC_${option.toUpperCase()}`] = password;
    words.push(`-${option}:env`, `SHELLAC_${option.toUpperCase()}`);
  }
  const { status, stdout, stderr } = await tidily((signal) => runProgram('keytool', words, { cwd, env, signal }));
  // It has status 0 after an entry that it could not import.
  const complaint = /^(?:keytool error: (?:[\w.]+: )?|(?=Problem importing))(.+)/m.exec(`${stdout}\n${stderr}`)?.[1];
  if (status === 0 && complaint === undefined) return { stdout, store: readFileSync(`${cwd}/store`) };
  throw new Failure(`${file}: ${complaint ?? (stderr.trim() || `keytool ended with status ${status}`)}`);
}

/** The content of the store with every entry of a PKCS#12 file added, or with `alias` its key under that name. */
export async function imported(store: Store, p12: Uint8Array, password: string, alias?: string): Promise<Buffer> {
  const args = ['-importkeystore', '-noprompt', '-srckeystore', 'p12', '-srcstoretype', 'PKCS12'];
  args.push('-destkeystore', 'store', '-deststoretype', 'JKS');
  const passwords: Record<string, string> = { srcstorepass: password, deststorepass: store.password };
  if (alias !== undefined) {
    args.push('-srcalias', ENTRY, '-destalias', alias);
    passwords.destkeypass = store.password;
  }
  return (await keytool(store, args, passwords, p12)).store;
}

/** The certificate of each entry that has one: for a key, the leaf. Without a password the store is not checked. */
export async function certsIn(store: Store): Promise<{ alias: string; cert: string }[]> {
  const { file, password } = store;
  const args = ['-list', '-rfc', '-keystore', 'store', ...(password ? [] : ['-protected'])];
  const { stdout } = await keytool(store, args, password ? { storepass: password } : {});
  const entries = stdout.matchAll(/^Alias name: (.*?)\nCreation date: .*?\nEntry type: (\w+)(.*?)^\*{40}/gms);
  return [...entries].flatMap(([, alias = '', type, text = '']) => {
    if (type === 'SecretKeyEntry') return [];
    const leaf = /-----BEGIN [^-]+-----[^-]+-----END [^-]+-----/.exec(text)?.[0];
    if (leaf) return { alias, cert: toPem(leaf) };
    throw new Failure(`${file}: the certificate of ${JSON.stringify(alias)} cannot be read without the password`);
  });
}
