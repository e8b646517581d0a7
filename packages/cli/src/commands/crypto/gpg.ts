import { assumesEarlierStep } from '@shellac/core/internal';
import { gpgChangePassphrase, gpgCreate, gpgExport, gpgKeyIds, gpgReceive, runGpg } from '@shellac/crypto/internal';
import { writeFile } from '@shellac/fs';
import { isDirectory } from '@shellac/path';
import { action, type Command, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';
import { passwordFor } from './password.ts';
import { tidily } from './programs.ts';

const GPG = { details: 'Needs gpg.', env: ['PATH', 'GNUPGHOME'], standalone: true } as const;
const KEY_SERVER = { ...GPG, details: 'It asks the key server that gpg is set to use.', touches: 'network' } as const;

function listing(part: 'public' | 'secret'): Command {
  return command({
    summary: `Print the ID of each ${part} key of gpg, or of those that match a QUERY`,
    ...GPG,
    details: 'A QUERY is an ID, or part of a name or an address. Needs gpg.',
    operands: '[QUERY...]',
    run: ({ query }) => tidily((signal) => gpgKeyIds(part, query, { signal })),
  });
}

function exporting(form: string, extension: '.gpg' | '.asc'): Command {
  return action({
    summary: `Write a public key of gpg ${form} to DEST, or to DEST/KEY${extension}`,
    ...GPG,
    operands: 'KEY DEST',
    async run({ key, dest }) {
      const out = isDirectory(dest) ? `${dest}/${key}${extension}` : dest;
      if (out !== dest && key.includes('/')) {
        throw new Failure(`a KEY that names the file must have no slash, got ${JSON.stringify(key)}`);
      }
      const exported = await tidily((signal) => gpgExport(key, extension === '.asc', { signal }));
      if (exported.length > 0) writeFile(out, exported);
      else if (!assumesEarlierStep(`write ${out}`, `key ${key}`, {})) {
        throw new Failure(`no key matches ${JSON.stringify(key)}`);
      }
    },
  });
}

export default section(['crypto/gpg'], {
  gpg_list_keys_public: listing('public'),
  gpg_list_keys_secret: listing('secret'),
  gpg_create: command({
    summary: 'Make a 2048-bit RSA key of gpg that never expires, and print its ID',
    ...GPG,
    details: 'Without a PASSWORD it is unprotected. One of - is taken from SHELLAC_PASSWORD or stdin. Needs gpg.',
    operands: 'NAME EMAIL [COMMENT [PASSWORD]]',
    env: [...GPG.env, 'SHELLAC_PASSWORD'],
    changes: true,
    async run({ name, email, comment = '', password: operand }, context) {
      const password = operand ? await passwordFor(email, context, { operand, isNew: true }) : '';
      return tidily((signal) => gpgCreate({ name, email, comment }, password, { signal }));
    },
    status: () => 0,
  }),
  gpg_password_prompt: action({
    summary: 'Have gpg ask for the old and the new passphrase of KEY',
    ...GPG,
    legacy: '`gpg --change-passphrase`',
    operands: 'KEY',
    run: ({ key }) => tidily((signal) => gpgChangePassphrase(key, { signal })),
  }),
  gpg_export: exporting('in binary', '.gpg'),
  gpg_export_armored: exporting('in ASCII armour', '.asc'),
  gpg_search_keys: command({
    summary: "Search a key server, and print its answer in gpg's format with colons",
    ...KEY_SERVER,
    legacy: '`gpg --batch --with-colons --search-keys`',
    operands: 'QUERY',
    async run({ query }, context) {
      const { status, stdout } = await tidily((signal) =>
        runGpg(['--with-colons', '--search-keys'], [query], { signal }),
      );
      context.status = status;
      return stdout;
    },
    print: (text) => text,
  }),
  gpg_receive_keys: action({
    summary: 'Import keys from a key server, and print what became of each',
    ...KEY_SERVER,
    legacy: '`gpg --receive-keys`',
    operands: 'KEY...',
    statuses: { missing: 1 },
    async run({ key: keys }, { stdout, stderr }) {
      const result = await tidily((signal) => gpgReceive(keys, { signal }));
      for (const line of result?.stderr.match(/[^\n]+/g) ?? []) {
        if (line.startsWith('gpg: key ')) stdout.write(`${line.slice('gpg: '.length)}\n`);
        else if (result?.status) stderr.write(`${line}\n`);
      }
      return result?.status ? 1 : 0;
    },
  }),
  gpg_keyid_valid: command({
    summary: 'Test whether TEXT is the ID of a key: 8 or 16 hex digits, with or without 0x',
    operands: '[TEXT]',
    usage: ['TEXT'],
    opensNothing: true,
    run: ({ text = '' }) => /^(0x)?([\dA-Fa-f]{8}){1,2}$/.test(text),
  }),
});
