import { readFileSync, writeFileSync } from 'node:fs';
import { runProgram } from '@shellac/core';
import { checkPassword } from '../password.ts';
import { toPem } from '../pki/bundle.ts';
import { createP12 } from '../pki/pkcs12.ts';
import { truststoreOf } from '../pki/truststore.ts';
import { genPasswd } from '../random/secrets.ts';
import { complaintOf, inPrivateFolder, type ToolOptions } from '../tool.ts';

/** A Java keystore. keytool works on a copy, so a failure cannot harm it. */
interface Store {
  /** Absent for a new one. */
  content?: Uint8Array | undefined;
  password: string;
}

/** One run of keytool, whose arguments may name the files `store` and `p12`. */
interface Call {
  args: readonly string[];
  files: { store?: Uint8Array | undefined; p12?: Uint8Array };
  /** Options that name a password, each with that password. They reach it through its environment. */
  passwords: Record<string, string>;
}

const ACTION = 'use a Java keystore';

/** What it prints is read, and a password or an alias may be any text, whatever the caller's locale is. */
const JAVA_FLAGS = ['-J-Duser.language=en', '-J-Duser.country=US', '-J-Dfile.encoding=UTF-8'];
const JAVA_ENV = { LC_ALL: 'C.UTF-8' };

/** keytool takes a key only from another store, and this is how it is given a PKCS#12 file. */
const IMPORT = [
  ...['-importkeystore', '-noprompt', '-srckeystore', 'p12', '-srcstoretype', 'PKCS12'],
  ...['-destkeystore', 'store', '-deststoretype', 'JKS'],
];

/** The content of the store with a key and its certificates, the leaf first, under an alias. */
export async function jksWithKey(
  { content, password }: Store,
  { privateKey, chain, alias }: { privateKey: string; chain: string; alias: string },
  options: ToolOptions,
): Promise<Buffer> {
  const once = genPasswd();
  const p12 = await createP12(privateKey, [chain], { ...options, alias: 'entry', password: once });
  const args = [...IMPORT, '-srcalias', 'entry', '-destalias', alias];
  const passwords = { srcstorepass: once, deststorepass: password, destkeypass: password };
  return (await keytool({ args, files: { store: content, p12 }, passwords }, options)).store;
}

/** A new store that trusts each certificate, under its alias. Java is slow to start, so it gets them all in one file. */
export async function jksOfTrusted(certs: ReadonlyMap<string, string>, password: string, options: ToolOptions) {
  const once = genPasswd();
  const p12 = truststoreOf([...certs.values()].join(''), once, [...certs.keys()]);
  const passwords = { srcstorepass: once, deststorepass: password };
  return (await keytool({ args: IMPORT, files: { p12 }, passwords }, options)).store;
}

/** The certificate of each entry that has one: for a key, the leaf. Without a password the store is not checked. */
export async function jksCerts({ content, password }: Store, options: ToolOptions) {
  const args = ['-list', '-rfc', '-keystore', 'store', ...(password ? [] : ['-protected'])];
  const passwords = password ? { storepass: password } : {};
  const { stdout } = await keytool({ args, files: { store: content }, passwords }, options);
  const entries = stdout.matchAll(/^Alias name: (.*?)\nCreation date: .*?\nEntry type: (\w+)(.*?)^\*{40}/gms);
  return [...entries].flatMap(([, alias = '', type, text = '']) => {
    if (type === 'SecretKeyEntry') return [];
    const leaf = /-----BEGIN [^-]+-----[^-]+-----END [^-]+-----/.exec(text)?.[0];
    if (leaf) return { alias, cert: toPem(leaf) };
    throw new Error(`Cannot read the certificate of ${JSON.stringify(alias)} without the password`);
  });
}

function keytool({ args, files, passwords }: Call, options: ToolOptions): Promise<{ stdout: string; store: Buffer }> {
  const env: Record<string, string> = { ...JAVA_ENV };
  const words = [...JAVA_FLAGS, ...args];
  for (const [option, password] of Object.entries(passwords)) {
    checkPassword(ACTION, password);
    const variable = `SHELLAC_${option.toUpperCase()}`;
    env[variable] = password;
    words.push(`-${option}:env`, variable);
  }
  return inPrivateFolder(async (cwd) => {
    for (const [name, content] of Object.entries(files)) if (content) writeFileSync(`${cwd}/${name}`, content);
    const { status, stdout, stderr } = await runProgram('keytool', words, { ...options, cwd, env });
    // It has status 0 after an entry that it could not import.
    const fault = /^(?:keytool error: (?:[\w.]+: )?|(?=Problem importing))(.+)/m.exec(`${stdout}\n${stderr}`)?.[1];
    if (status === 0 && fault === undefined) return { stdout, store: readFileSync(`${cwd}/store`) };
    throw new Error(`Cannot ${ACTION}: ${fault ?? complaintOf('keytool', { status, stderr })}`);
  });
}
