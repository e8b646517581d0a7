import { certSubject, genCsr, genKeyEc, genKeyRsa, selfSigned, viewKey } from '@shellac/crypto';
import { readRequest } from '@shellac/crypto/internal';
import { writeFile } from '@shellac/fs';
import { canonical } from '@shellac/path';
import { tempDir } from '@shellac/script';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { OPENSSL, PASSWORD, section } from './conventions.ts';
import { interpret, PRIVATE, readCsr, readKey, renamed, writePublic } from './files.ts';
import { asSha256sum, modulusDigest } from './modulus.ts';
import { handOver, textOf, tidily } from './programs.ts';

const NAMING =
  'SUBJECT looks like /O=Acme/CN=example.com; on a terminal it may be left out, and is asked for. ' +
  'Each ALT_NAME is a host name or an address. Needs openssl.';
const VIEWER = { statuses: { missing: 1 } } as const;

/** Has `openssl` ask the questions of the user's configuration, for a certificate that is only there to be read. */
async function askSubject(context: Context): Promise<string> {
  if (!context.stdin.isTTY) throw new Failure('missing argument SUBJECT', 'missing');
  const folder = tempDir();
  const [key, cert] = [`${folder}/key.pem`, `${folder}/cert.pem`];
  writeFile(key, await genKeyEc(), PRIVATE);
  if ((await handOver('req', '-new', '-x509', '-utf8', '-key', key, '-out', cert)) !== 0) {
    throw new Failure('no subject was given');
  }
  const name = await interpret(cert, context, certSubject);
  return name.map(({ type, value }) => `/${type}=${value.replace(/[\\/+]/g, '\\$&')}`).join('');
}

function writePair(
  certFile: string,
  keyFile: string,
  { cert, privateKey }: { cert: string; privateKey: string },
): void {
  const [certPath, keyPath] = [certFile, keyFile].map((file) => canonical(file, { allowMissing: true }));
  if (certPath === keyPath) {
    writeFile(keyFile, privateKey + cert, PRIVATE);
    return;
  }
  // The content is asked for only once CERT is known to be writeable, so an old key is not lost for nothing.
  function* keyFirst(): Generator<string> {
    writeFile(keyFile, privateKey, PRIVATE);
    yield cert;
  }
  writeFile(certFile, keyFirst());
}

export default section(['crypto/ssl_generate', 'crypto/ssl_view_key', 'crypto/ssl_view_csr', 'crypto/ssl_inspect'], {
  ssl_genkey_rsa: action({
    summary: 'Write a new, unencrypted RSA key',
    details: 'The defaults are key.pem and 4096.',
    operands: '[OUT [BITS]]',
    standalone: true,
    run: async ({ out, bits }) =>
      writeFile(out || 'key.pem', await genKeyRsa({ bits: integer(bits || undefined, 'BITS') }), PRIVATE),
  }),
  ssl_genkey_ec: action({
    summary: 'Write a new, unencrypted elliptic-curve key',
    details: 'The defaults are prime256v1 and ec_key.pem.',
    operands: '[CURVE [OUT]]',
    run: async ({ curve, out }) =>
      writeFile(out || 'ec_key.pem', await genKeyEc({ curve: curve || undefined }), PRIVATE),
  }),
  ssl_gencsr: action({
    summary: 'Write a certificate signing request for KEY',
    details: `By default OUT is KEY less a final .pem, plus .csr. ${NAMING}`,
    ...PASSWORD,
    operands: 'KEY [OUT [SUBJECT [ALT_NAME...]]]',
    async run({ key, out, subject: given, altName: altNames }, context) {
      const privateKey = await readKey(key, context);
      const subject = given || (await askSubject(context));
      const csr = await tidily((signal) => genCsr(privateKey, { subject, altNames, signal }));
      writePublic(out || renamed(key, '.pem', '.csr'), csr, [key], context);
    },
  }),
  ssl_selfsigned: action({
    summary: 'Write a new RSA key, and a certificate that it signs',
    details: `The defaults are cert.pem, key.pem and 365. CERT and KEY may be one file. ${NAMING}`,
    ...OPENSSL,
    operands: '[CERT [KEY [DAYS [SUBJECT [ALT_NAME...]]]]]',
    async run(args, context) {
      const days = integer(args.days || undefined, 'DAYS', { min: 1 });
      const subject = args.subject || (await askSubject(context));
      const pair = await tidily((signal) => selfSigned(subject, { days, altNames: args.altName, signal }));
      writePair(args.cert || 'cert.pem', args.key || 'key.pem', pair);
    },
  }),
  ssl_key_strip_passphrase: action({
    summary: 'Write a private key without its encryption',
    details: 'By default OUT is KEY less a final .pem, plus .nopass.pem.',
    ...PASSWORD,
    operands: 'KEY [OUT]',
    run: async ({ key, out }, context) =>
      writeFile(out || renamed(key, '.pem', '.nopass.pem'), await readKey(key, context), PRIVATE),
  }),
  ssl_view_key: command({
    summary: 'Check that a private key works, and print its type',
    ...PASSWORD,
    ...VIEWER,
    operands: 'KEY',
    run: async ({ key }, context) => viewKey(await readKey(key, context)),
    format: ({ type }) => `${type.toUpperCase()} key ok`,
  }),
  ssl_view_key_modulus: command({
    summary: 'Print a digest of the modulus of an RSA key',
    legacy: '`ssl_modulus_match`',
    details: 'It is what openssl rsa -noout -modulus | sha256sum prints.',
    ...PASSWORD,
    ...VIEWER,
    operands: 'KEY',
    run: async ({ key }, context) => modulusDigest(key, viewKey(await readKey(key, context)).publicKey),
    format: asSha256sum,
  }),
  ssl_view_csr: command({
    summary: 'Print a signing request, and check its signature',
    details: 'A bad signature is status 1. Needs openssl.',
    aliases: ['ssl_verify_csr'],
    ...OPENSSL,
    ...VIEWER,
    operands: 'CSR',
    async run({ csr }, context) {
      const { content, ...info } = await readCsr(csr, context);
      const text = await textOf('req', csr, readRequest(content).pem);
      if (!info.signatureValid) context.fail(`${csr}: the signature of the request is bad`);
      return { ...info, text };
    },
    print: ({ text }) => text,
  }),
  ssl_view_csr_modulus: command({
    summary: 'Print a digest of the modulus of the RSA key in a signing request',
    legacy: '`ssl_modulus_match`',
    details: 'It compares with that of ssl_view_key_modulus. Needs openssl.',
    ...OPENSSL,
    ...VIEWER,
    operands: 'CSR',
    run: async ({ csr }, context) => modulusDigest(csr, (await readCsr(csr, context)).publicKey),
    format: asSha256sum,
  }),
});
