import { readFileSync, writeFileSync } from 'node:fs';
import { type ProgramOptions, type ProgramResult, runProgram } from '@shellac/core';
import { tempFile } from '@shellac/script';
import { Failure } from '../../command/failure.ts';
import { tidily } from './openssl.ts';

/** The codes with which gpg says that a query matches no public key, or no secret one. */
const NO_MATCH = [9, 17];

export function gpg(flags: readonly string[], operands: readonly string[], options: ProgramOptions = {}) {
  // Otherwise it reads an operand in the encoding of the locale, and in that of cron finds no Jörg.
  const args = ['--batch', '--no-tty', '--utf8-strings', ...flags, '--', ...operands];
  return tidily((signal) => runProgram('gpg', args, { ...options, signal }));
}

export function failureOf({ status, stderr }: ProgramResult): Failure {
  return new Failure(stderr.trim() || `gpg ended with status ${status}`);
}

/** The ID of each primary key that matches a query, or of all. */
export async function keyIds(part: 'public' | 'secret', queries: readonly string[]): Promise<string[]> {
  const result = await gpg(['--with-colons', '--status-fd', '1', `--list-${part}-keys`], queries);
  // The upper bits of a code say which part of gpg it is from.
  const codes = [...result.stdout.matchAll(/^\[GNUPG:\] ERROR \S+ (\d+)/gm)].map(([, code]) => Number(code) & 0xffff);
  const isNoMatch = codes.length > 0 && codes.every((code) => NO_MATCH.includes(code));
  if (result.status !== 0 && !isNoMatch) throw failureOf(result);
  return [...new Set(result.stdout.match(/(?<=^(?:pub|sec)(?::[^:\n]*){3}:)[0-9A-F]{16}/gm))];
}

/** Makes a key, and gives its ID. No field may hold a line break. */
export async function createKey(user: { name: string; email: string; comment: string }, password: string) {
  const fields = { Real: user.name, Comment: user.comment, Email: user.email };
  const lines = [
    'Key-Type: RSA',
    'Key-Length: 2048',
    'Expire-Date: 0',
    ...Object.entries(fields).flatMap(([field, value]) => (value.trim() ? `Name-${field}: ${value}` : [])),
    ...(password ? [] : ['%no-protection']),
  ];
  const parameters = tempFile();
  writeFileSync(parameters, `${lines.join('\n')}\n`);
  // Among the parameters, a password would lose the blanks at its ends.
  const protection = password ? ['--pinentry-mode', 'loopback', '--passphrase-fd', '0'] : [];
  const result = await gpg(['--status-fd', '1', ...protection, '--gen-key'], [parameters], { input: password });
  const id = /^\[GNUPG:\] KEY_CREATED \w \w{24}(\w{16})\b/m.exec(result.stdout)?.[1];
  if (result.status !== 0 || id === undefined) throw failureOf(result);
  return id;
}

export async function changePassphrase(key: string): Promise<void> {
  const log = tempFile();
  // Its pinentry finds the terminal by gpg's streams, and the encoding by its locale.
  const options = { output: 'inherit', env: { LANGUAGE: 'en' } } as const;
  const result = await gpg(['--logger-file', log, '--edit-key'], [key, 'passwd', 'save'], options);
  const stderr = readFileSync(log, 'utf8').replace(/^.*?gpg\[\d+\] /gm, '');
  // Only a message tells of a prompt that was cancelled.
  if (result.status !== 0 || stderr.includes('error changing passphrase')) throw failureOf({ ...result, stderr });
}
