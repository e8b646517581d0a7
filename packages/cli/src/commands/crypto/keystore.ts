import { requires } from '@shellac/core';
import { certSplit, modulusMatch, type ToolOptions } from '@shellac/crypto';
import { jksCerts, jksOfTrusted, jksWithKey, plainBundle } from '@shellac/crypto/internal';
import { withEditLock, writeFile } from '@shellac/fs';
import { changeFiles, makeParents, REAL } from '@shellac/fs/internal';
import { basename, isFile } from '@shellac/path';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { openFile } from '../../shapes/files.ts';
import { ALWAYS_1, PASSWORD, section } from './conventions.ts';
import { blaming, interpret, PRIVATE, readKeyEntry, renamed, writeEach, writePublic } from './files.ts';
import { passwordFor } from './password.ts';
import { tidily } from './programs.ts';

const DASH = 'A PASSWORD of - is taken from SHELLAC_PASSWORD or stdin. Needs keytool.';

/** keytool refuses a shorter one, which is told here before Java has been started. */
const MIN_PASSWORD_LENGTH = 6;

function onStore<Result>(file: string, call: (options: ToolOptions) => Promise<Result>): Promise<Result> {
  return blaming(file, () => tidily((signal) => call({ signal })));
}

async function newPassword(out: string, operand: string, context: Context): Promise<string> {
  const password = await passwordFor(out, context, { operand, isNew: true });
  if (password.length >= MIN_PASSWORD_LENGTH) return password;
  throw new Failure(`the password must have at least ${MIN_PASSWORD_LENGTH} characters`);
}

/** Each certificate of some files, by its alias. */
async function readTrusted(files: readonly string[], context: Context): Promise<Map<string, string>> {
  const entries = new Map<string, string>();
  for (const file of files) {
    const base = renamed(basename(file), '.pem', '').toLowerCase();
    const certs = await interpret(file, context, (content) => certSplit(plainBundle([content])));
    for (const [at, cert] of certs.entries()) {
      const alias = at === 0 ? base : `${base}-${at + 1}`;
      if (entries.has(alias)) throw new Failure(`${file}: another entry has the alias ${JSON.stringify(alias)}`);
      entries.set(alias, cert);
    }
  }
  return entries;
}

/** No lock can be held while keytool runs, so its work is done again if another has changed the store meanwhile. */
async function revise(
  file: string,
  context: Context,
  next: (old: Buffer | undefined) => Promise<Buffer>,
): Promise<void> {
  const read = () => (isFile(file) ? openFile(file, context).bytes() : Buffer.alloc(0));
  for (let isWritten = false; !isWritten; ) {
    const old = read();
    // An empty file, as mktemp leaves, is no store yet.
    const content = await next(old.length > 0 ? old : undefined);
    makeParents(file);
    isWritten = withEditLock(file, () => {
      if (!read().equals(old)) return false;
      writeFile(file, content, { ...PRIVATE, ...REAL });
      return true;
    });
  }
}

export default section(['crypto/ssl_keystore'], {
  ssl_create_jks: action({
    summary: 'Store a key with its certificates, the leaf first, in a Java keystore',
    details: `An OUT that exists keeps its other entries. ${DASH} Needs openssl too.`,
    ...PASSWORD,
    ...ALWAYS_1,
    options: {
      key: ['-k KEY', 'The private key'],
      password: ['-p PASSWORD', 'The password of the store and of the key'],
      out: ['-o OUT', 'The JKS file'],
      alias: ['-a ALIAS', 'The name of the entry; by default the CN of the leaf, or else the stem of OUT'],
    },
    operands: 'CERT...',
    usage: ['-k KEY -p PASSWORD -o OUT [-a ALIAS] CERT...'],
    parsing: { strict: true },
    async run({ key, password: operand, out, cert: certs, ...args }, context) {
      if (!key || !out) throw new Failure(`missing argument ${key ? '-o OUT' : '-k KEY'}`, 'missing');
      if (!operand) throw new Failure('missing argument -p PASSWORD', 'missing');
      const entry = await readKeyEntry({ key, certs, out, alias: args.alias }, context);
      const password = await newPassword(out, operand, context);
      requires('keytool', 'openssl');
      // A dry run is told of this too.
      if (!(await modulusMatch(entry.chain, entry.privateKey))) {
        throw new Failure(`${key}: the key does not match the first certificate`);
      }
      const make = () =>
        revise(out, context, (content) => onStore(out, (options) => jksWithKey({ content, password }, entry, options)));
      await changeFiles({ action: `store the key ${entry.alias} in ${out}`, file: out, make }, {});
    },
  }),
  ssl_create_truststore: command({
    summary: 'Write certificates as the trusted entries of a new Java keystore',
    details: `The alias is the name of the file less .pem, with -2 and so on for its further certificates. ${DASH}`,
    ...PASSWORD,
    operands: 'OUT PASSWORD [CERT...]',
    usage: ['OUT PASSWORD CERT...'],
    changes: true,
    async run({ out, password: operand, cert: files }, context) {
      if (files.length === 0) throw new Failure('missing argument CERT');
      const entries = await readTrusted(files, context);
      const password = await newPassword(out, operand, context);
      requires('keytool');
      const create = () => onStore(out, (options) => jksOfTrusted(entries, password, options));
      const make = async () => writePublic(out, await create(), files, context);
      await changeFiles({ action: `write ${out}`, file: out, make }, {});
      return entries.size;
    },
    format: (count) => `${count} certificates imported`,
  }),
  ssl_split_jks: command({
    summary: 'Write the certificate of each entry of a Java keystore to DIR/ALIAS.pem',
    details: `No key is written. Without a PASSWORD the store is not checked for damage. ${DASH}`,
    ...PASSWORD,
    operands: 'FILE [PASSWORD [DIR]]',
    changes: true,
    async run({ file, password: operand, dir }, context) {
      const content = openFile(file, context).bytes();
      const password = operand ? await passwordFor(file, context, { operand }) : '';
      const entries = await onStore(file, (options) => jksCerts({ content, password }, options));
      const certs = entries.map(({ alias, cert }) => ({
        name: renamed(alias, '.pem', '').replace(/[:/\p{Cc}]/gu, '_'),
        cert,
      }));
      if (certs.length > 0) return writeEach(certs, dir, context);
      throw new Failure(
        `${file}: the store has no certificates${password ? '' : ', or needs its password to show them'}`,
      );
    },
    print: (files) => `${files.length} certificates extracted\n`,
  }),
});
