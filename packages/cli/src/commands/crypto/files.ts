import { type CsrInfo, keyStripPassphrase, toPem, viewCert, viewCsr } from '@shellac/crypto';
import { numberer } from '@shellac/crypto/internal';
import { writeFile } from '@shellac/fs';
import { isFile, isSameFile, stem } from '@shellac/path';
import { Failure, isFailure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { openFile } from '../../shapes/files.ts';
import { passwordFor } from './password.ts';

/** The mode of a file that holds a private key or decrypted data. */
export const PRIVATE = { mode: 0o600 } as const;

/** The package knows only the content of a file, so its error is made to name the file. */
export async function blaming<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const isAboutContent = error instanceof Error && !isFailure(error) && !('path' in error);
    if (isAboutContent) error.message = `${file}: ${error.message}`;
    throw error;
  }
}

export async function interpret<Result>(
  file: string,
  context: Context,
  read: (content: Buffer) => Result | Promise<Result>,
): Promise<Result> {
  const content = openFile(file, context).bytes();
  return blaming(file, () => read(content));
}

/** All the certificates of some files, as PEM. Each file must have one. */
export async function readCerts(files: string | readonly string[], context: Context): Promise<string> {
  let pem = '';
  for (const file of [files].flat()) pem += await interpret(file, context, toPem);
  return pem;
}

/** A private key as unencrypted PEM. */
export function readKey(file: string, context: Context): Promise<string> {
  return unlock(file, context, keyStripPassphrase);
}

/** Interprets a file that may hold a private key. A password is sought only if it is encrypted. */
export function unlock(
  file: string,
  context: Context,
  read: (key: Buffer, password: string) => string,
): Promise<string> {
  return interpret(file, context, async (content) => {
    try {
      return read(content, '');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BAD_PASSWORD') throw error;
      return read(content, await passwordFor(file, context));
    }
  });
}

/** The operands for a key with its certificates, the leaf first, that is to go in the store `out`. */
export interface KeyEntry {
  key: string;
  certs: readonly string[];
  out: string;
  alias?: string | undefined;
}

export async function readKeyEntry({ key, certs, out, alias }: KeyEntry, context: Context) {
  const [chain, privateKey] = [await readCerts(certs, context), await readKey(key, context)];
  return { chain, privateKey, alias: alias || viewCert(chain).commonName || stem(out) };
}

export function readCsr(file: string, context: Context): Promise<CsrInfo & { content: Buffer }> {
  return interpret(file, context, async (content) => ({ ...(await viewCsr(content)), content }));
}

/** Writes what was made from some files, unless it would replace one of them and so lose the private key in that. */
export function writePublic(out: string, data: string | Uint8Array, inputs: readonly string[], context: Context): void {
  if (inputs.some((file) => isSameFile(file, out))) writeUnasked(out, data, context);
  else writeFile(out, data);
}

/** Writes to a name that the user has not chosen, unless a private key would be lost: `site.pem` often holds one. */
export function writeUnasked(out: string, data: string | Uint8Array, context: Context): void {
  if (isFile(out) && openFile(out, context).decoded().bytes().includes('PRIVATE KEY-----')) {
    throw new Failure(`${out} holds a private key, which would be lost; name another file for the output`);
  }
  writeFile(out, data);
}

/** Writes each certificate to `DIR/NAME.pem`, numbering a name that has been used, and gives the paths. */
export function writeEach(
  certs: readonly { name: string; cert: string }[],
  dir: string | undefined,
  context: Context,
): string[] {
  const numbered = numberer();
  return certs.map(({ name, cert }) => {
    const out = `${dir || '.'}/${numbered(name)}.pem`;
    writeUnasked(out, cert, context);
    return out;
  });
}

/** The name of an output: that of the input, less `ending` if it has it, plus `newEnding`. */
export function renamed(file: string, ending: string, newEnding: string): string {
  return (file.endsWith(ending) ? file.slice(0, -ending.length) : file) + newEnding;
}

/** The position of a certificate in a bundle, as it goes into a file name. */
export function position(index: number): string {
  return String(index + 1).padStart(2, '0');
}
