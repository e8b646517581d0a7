import {
  certSplit,
  createP12,
  createP12Truststore,
  type P12Listing,
  p12ToPem,
  viewCert,
  viewP12,
} from '@shellac/crypto';
import { writeFile } from '@shellac/fs';
import { replaceExtension } from '@shellac/path';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { ALWAYS_1, PASSWORD, section } from './conventions.ts';
import {
  interpret,
  type KeyEntry,
  PRIVATE,
  position,
  readCerts,
  readKeyEntry,
  writeEach,
  writePublic,
  writeUnasked,
} from './files.ts';
import { passwordFor } from './password.ts';
import { tidily } from './programs.ts';

const DASH = 'A PASSWORD of - is the same as none. Needs openssl.';

async function writeP12(entry: KeyEntry, context: Context, choosePassword: () => Promise<string>): Promise<void> {
  const { chain, privateKey, alias } = await readKeyEntry(entry, context);
  const options = { alias, password: await choosePassword() };
  writeFile(entry.out, await tidily((signal) => createP12(privateKey, [chain], { ...options, signal })), PRIVATE);
}

function list(file: string, context: Context, operand?: string): Promise<P12Listing> {
  return interpret(file, context, async (p12) => {
    const password = await passwordFor(file, context, { operand });
    return tidily((signal) => viewP12(p12, { password, signal }));
  });
}

export default section(['crypto/ssl_pkcs12', 'crypto/ssl_p12store', 'crypto/ssl_view_pkcs12'], {
  ssl_create_p12: action({
    summary: 'Bundle a key with its certificates, the leaf first, as PKCS#12',
    details: DASH,
    ...PASSWORD,
    ...ALWAYS_1,
    options: {
      key: ['-k KEY', 'The private key'],
      password: ['-p PASSWORD', 'The password of the bundle, which may not be empty'],
      out: ['-o OUT', 'The file to write'],
      alias: ['-a ALIAS', 'The friendly name; by default the CN of the leaf, or else the stem of OUT'],
    },
    operands: 'CERT...',
    usage: ['-k KEY [-p PASSWORD] -o OUT [-a ALIAS] CERT...'],
    parsing: { strict: true },
    run({ key, password: operand, out, alias, cert: certs }, context) {
      if (!key || !out) throw new Failure(`missing argument ${key ? '-o OUT' : '-k KEY'}`, 'missing');
      return writeP12({ key, certs, out, alias }, context, async () => {
        const password = await passwordFor(out, context, { operand, isNew: true });
        if (password === '') throw new Failure('the password must not be empty');
        return password;
      });
    },
  }),
  ssl_pem_to_p12: action({
    summary: 'Bundle a key, its certificate and the issuers in CA_FILE as PKCS#12',
    details: 'The password may be empty. Needs openssl.',
    ...PASSWORD,
    operands: 'KEY CERT CA_FILE OUT',
    run: ({ key, cert, caFile, out }, context) =>
      writeP12({ key, certs: [cert, caFile], out }, context, () => passwordFor(out, context, { isNew: true })),
  }),
  ssl_create_p12_truststore: command({
    summary: 'Bundle certificates, and no key, as a PKCS#12 trust store that Java reads',
    details: 'The alias of each is its CN in lower case. A PASSWORD of - is the same as none.',
    ...PASSWORD,
    operands: 'OUT PASSWORD CERT...',
    statuses: { missing: 1 },
    changes: true,
    async run({ out, password: operand, cert: files }, context) {
      const certs = certSplit(await readCerts(files, context));
      const password = await passwordFor(out, context, { operand, isNew: true });
      writePublic(out, await createP12Truststore(certs, { password }), files, context);
      return certs.length;
    },
    format: (count) => `${count} certificates imported`,
  }),
  ssl_p12_to_pem: action({
    summary: 'Write the certificates and the unencrypted key of a PKCS#12 file as PEM',
    details: 'By default OUT is FILE with the extension .pem. Needs openssl.',
    ...PASSWORD,
    operands: 'FILE [OUT]',
    async run({ file, out }, context) {
      const open = async (p12: Buffer) => p12ToPem(p12, { password: await passwordFor(file, context) });
      const { certs, privateKey = '' } = await interpret(file, context, open);
      const [target, pem] = [out || replaceExtension(file, '.pem'), certs.join('') + privateKey];
      if (out || privateKey) writeFile(target, pem, privateKey ? PRIVATE : {});
      else writeUnasked(target, pem, context);
    },
  }),
  ssl_split_p12: command({
    summary: 'Write each certificate of a PKCS#12 file to DIR/CN.pem',
    details: `No key is written. ${DASH}`,
    ...PASSWORD,
    operands: 'FILE PASSWORD [DIR]',
    changes: true,
    async run({ file, password, dir }, context) {
      const certs = certSplit((await list(file, context, password)).text).map((cert, at) => ({
        name: viewCert(cert).commonName?.replace(/[ /\p{Cc}]/gu, '_') || `cert${position(at)}`,
        cert,
      }));
      return writeEach(certs, dir, context);
    },
    print: (files) => `${files.length} certificates extracted\n`,
  }),
  ssl_view_pkcs12: command({
    summary: 'Print the certificates of a PKCS#12 file with their attributes',
    details: 'The key is never printed. Needs openssl.',
    ...PASSWORD,
    operands: 'FILE',
    statuses: { missing: 1 },
    async run({ file }, context) {
      const { text, protection } = await list(file, context);
      context.stderr.write(protection);
      return text;
    },
    print: (text) => text,
  }),
});
