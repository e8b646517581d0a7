import { readFileSync, writeFileSync } from 'node:fs';
import { change, type ProgramOptions, type ProgramResult, requires, runProgram } from '@shellac/core';
import { complaintOf, inPrivateFolder, type ToolOptions } from '../tool.ts';

/** Whom a key is for. */
interface User {
  name: string;
  email: string;
  comment: string;
}

/** The codes with which gpg says that a query matches no public key, or no secret one. */
const NO_MATCH = [9, 17];

export function runGpg(flags: readonly string[], operands: readonly string[], options: ProgramOptions & ToolOptions) {
  // Otherwise it reads an operand in the encoding of the locale, and in that of cron finds no Jörg.
  return runProgram('gpg', ['--batch', '--no-tty', '--utf8-strings', ...flags, '--', ...operands], options);
}

/** The ID of each primary key that matches a query, or of all. */
export async function gpgKeyIds(part: 'public' | 'secret', queries: readonly string[], options: ToolOptions) {
  const result = await runGpg(['--with-colons', '--status-fd', '1', `--list-${part}-keys`], queries, options);
  // The upper bits of a code say which part of gpg it is from.
  const codes = [...result.stdout.matchAll(/^\[GNUPG:\] ERROR \S+ (\d+)/gm)].map(([, code]) => Number(code) & 0xffff);
  const isNoMatch = codes.length > 0 && codes.every((code) => NO_MATCH.includes(code));
  if (result.status !== 0 && !isNoMatch) throw failureOf('list the keys', result);
  return [...new Set(result.stdout.match(/(?<=^(?:pub|sec)(?::[^:\n]*){3}:)[0-9A-F]{16}/gm))];
}

/** The public keys that match, which is nothing if none does. */
export async function gpgExport(key: string, isArmored: boolean, options: ToolOptions): Promise<Uint8Array> {
  const result = await runGpg([...(isArmored ? ['--armor'] : []), '--export'], [key], options);
  if (result.status !== 0) throw failureOf(`export ${key}`, result);
  return result.stdoutBytes;
}

/** Makes a key, which an empty password leaves unprotected, and gives its ID. A dry run has none. */
export async function gpgCreate(user: User, password: string, options: ToolOptions): Promise<string | undefined> {
  const parameters = parametersFor(user, password);
  // Among the parameters, a password would lose the blanks at its ends.
  const protection = password ? ['--pinentry-mode', 'loopback', '--passphrase-fd', '0'] : [];
  const create = async (folder: string): Promise<string> => {
    const file = `${folder}/parameters`;
    writeFileSync(file, parameters);
    const flags = ['--status-fd', '1', ...protection, '--gen-key'];
    const result = await runGpg(flags, [file], { ...options, input: password });
    const id = /^\[GNUPG:\] KEY_CREATED \w \w{24}(\w{16})\b/m.exec(result.stdout)?.[1];
    if (result.status !== 0 || id === undefined) throw failureOf('make a key', result);
    return id;
  };
  return changeRing(`make a key for ${user.name} <${user.email}>`, () => inPrivateFolder(create));
}

/** Has gpg's own pinentry ask for the old passphrase and the new. */
export async function gpgChangePassphrase(key: string, options: ToolOptions): Promise<void> {
  const action = `change the passphrase of ${key}`;
  const edit = async (folder: string): Promise<void> => {
    const log = `${folder}/log`;
    writeFileSync(log, '');
    // The pinentry finds the terminal by gpg's streams, and the encoding by its locale.
    const settings = { ...options, output: 'inherit', env: { LANGUAGE: 'en' } } as const;
    const { status } = await runGpg(['--logger-file', log, '--edit-key'], [key, 'passwd', 'save'], settings);
    const stderr = readFileSync(log, 'utf8').replace(/^.*?gpg\[\d+\] /gm, '');
    // Only a message tells of a prompt that was cancelled.
    if (status !== 0 || stderr.includes('error changing passphrase')) throw failureOf(action, { status, stderr });
  };
  await changeRing(action, () => inPrivateFolder(edit));
}

/** Imports keys from the key server, and tells in English how that went. A dry run has nothing to tell. */
export async function gpgReceive(keys: readonly string[], options: ToolOptions): Promise<ProgramResult | undefined> {
  const receive = () => runGpg(['--receive-keys'], keys, { ...options, env: { LC_ALL: 'C' } });
  return changeRing(`receive the keys ${keys.join(' ')}`, receive);
}

function parametersFor({ name, email, comment }: User, password: string): string {
  const refusal = (rule: string) => new RangeError(`Cannot make a key: ${rule}`);
  // A second line would be another parameter, and of a password gpg reads only the first.
  for (const [label, text] of Object.entries({ name, email, comment, password })) {
    if (/[\r\n]/.test(text) || !text.isWellFormed()) throw refusal(`the ${label} must be UTF-8 with no line break`);
  }
  if (!name.trim() || !email.trim()) throw refusal('the name and the email must not be empty');
  const fields = Object.entries({ Real: name, Comment: comment, Email: email });
  const lines = [
    'Key-Type: RSA',
    'Key-Length: 2048',
    'Expire-Date: 0',
    ...fields.flatMap(([field, value]) => (value.trim() ? `Name-${field}: ${value}` : [])),
    ...(password ? [] : ['%no-protection']),
  ];
  return `${lines.join('\n')}\n`;
}

/** Even a dry run fails without gpg. */
function changeRing<Result>(action: string, make: () => Promise<Result>): Promise<Result> | undefined {
  requires('gpg');
  return change(action, {}, make);
}

function failureOf(action: string, result: Pick<ProgramResult, 'status' | 'stderr'>): Error {
  return new Error(`Cannot ${action}: ${complaintOf('gpg', result)}`);
}
