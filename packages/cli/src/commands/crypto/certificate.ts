import {
  certDates,
  certFingerprint,
  certSubject,
  formatName,
  modulusMatch,
  validateExpiry,
  verifyChain,
} from '@shellac/crypto';
import { replaceExtension } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { Failure, messageOf } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { PASSWORD, section, VERIFIER } from './conventions.ts';
import { fieldNamed, partsOf } from './fields.ts';
import { interpret, readCerts, readCsr, readKey } from './files.ts';
import { textOf, tidily } from './programs.ts';

function asOpenssl(date: Date): string {
  const { month, day, year, time } = partsOf(date);
  return `${month} ${day.replace(/^0/, ' ')} ${time} ${Number(year)} GMT`;
}

async function filesMatch(cert: string, key: string, csr: string | undefined, context: Context): Promise<boolean> {
  const [pem, privateKey] = [await readCerts(cert, context), await readKey(key, context)];
  const request = csr ? (await readCsr(csr, context)).content : undefined;
  if (await modulusMatch(pem, privateKey, { csr: request })) return true;
  const stranger = (await modulusMatch(pem, privateKey)) ? csr : key;
  context.warn(`MISMATCH: ${cert} and ${stranger} hold different keys`);
  return false;
}

export default section(['crypto/ssl_inspect', 'crypto/ssl_view_cert', 'crypto/ssl_validate_cert'], {
  ssl_view_cert: command({
    summary: 'Print one field of a certificate',
    details:
      'FIELD is cn, email, ou, o, issuer, serial, start, end, days, state, sans, fingerprint, modulus or algorithm, ' +
      'in any case. The state is EXPIRED if it expires within SECONDS, and otherwise OK. ' +
      'Any other word prints the whole certificate, which needs openssl.',
    operands: 'FIELD FILE [SECONDS]',
    statuses: { missing: 1 },
    env: ['PATH'],
    async run(args, context) {
      const field = fieldNamed(args.field);
      if (!field) context.standAlone();
      const input = await readCerts(args.file, context);
      if (field) return field.read(input, args);
      return textOf('x509', args.file, input);
    },
    print(value, args, context) {
      if (value === undefined) return '';
      return (
        fieldNamed(args.field)
          ?.lines(value, context)
          .map((line) => `${line}\n`) ?? String(value)
      );
    },
  }),
  ssl_cert_dates: command({
    summary: 'Print when a certificate is valid',
    operands: 'FILE',
    run: ({ file }, context) => interpret(file, context, certDates),
    print: ({ notBefore, notAfter }) => `notBefore=${asOpenssl(notBefore)}\nnotAfter=${asOpenssl(notAfter)}\n`,
  }),
  ssl_cert_subject: command({
    summary: 'Print the subject of a certificate',
    operands: 'FILE',
    run: ({ file }, context) => interpret(file, context, certSubject),
    print: (name) => `subject=${formatName(name)}\n`,
  }),
  ssl_cert_fingerprint: command({
    summary: 'Print the fingerprint of a certificate, by default with sha256',
    operands: 'FILE [ALGORITHM]',
    run: async ({ file, algorithm }, context) =>
      certFingerprint(await readCerts(file, context), { algorithm: algorithm || undefined }),
    format: (hex, { algorithm }) => `${algorithm || 'sha256'} Fingerprint=${hex}`,
  }),
  ssl_validate_expiry: command({
    summary: 'Test whether a certificate is valid now, and still will be in DAYS',
    details: 'An unreadable certificate is status 2.',
    operands: 'FILE [DAYS]',
    statuses: { invalid: 2 },
    async run(args, context) {
      const days = integer(args.days, 'DAYS', { min: 0 });
      try {
        const cert = await readCerts(args.file, context);
        // To the package, dates that cannot be read are only a reason for false.
        certDates(cert);
        return validateExpiry(cert, { days });
      } catch (error) {
        throw new Failure(messageOf(error), 2);
      }
    },
  }),
  ssl_modulus_match: command({
    summary: 'Check that a certificate, a private key and any request hold the same key',
    details: 'The key may be of any type. A CSR needs openssl.',
    ...PASSWORD,
    operands: 'CERT KEY [CSR]',
    run: ({ cert, key, csr }, context) => filesMatch(cert, key, csr, context),
    print: (isMatch, { csr }) => (isMatch ? `OK: ${csr ? 'cert, key, and CSR' : 'cert and key'} moduli match\n` : ''),
  }),
  ssl_validate_cert: command({
    summary: 'Test whether a certificate, its private key and its request hold the same key',
    details: 'By default KEY and CSR are CERT with the extensions .key and .csr. Needs openssl.',
    ...PASSWORD,
    operands: 'CERT [KEY [CSR]]',
    statuses: { missing: 1 },
    run: ({ cert, key, csr }, context) =>
      filesMatch(cert, key || replaceExtension(cert, '.key'), csr || replaceExtension(cert, '.csr'), context),
  }),
  ssl_verify_chain: command({
    summary: "Verify a certificate against CA_FILE, or else the system's trust store",
    details: 'Any further certificates in CERT serve as untrusted intermediates. Needs openssl.',
    ...VERIFIER,
    operands: 'CERT [CA_FILE]',
    async run({ cert, caFile }, context) {
      const chain = await readCerts(cert, context);
      // An empty CA_FILE is an error, so that an unset variable cannot widen the trust.
      const ca = caFile === undefined ? undefined : await readCerts(caFile, context);
      const verdict = await tidily((signal) => verifyChain(chain, { ca, signal }));
      if (!verdict.valid) context.fail(`${cert}: ${verdict.reason}`);
      return verdict;
    },
    print: ({ valid }, { cert }) => (valid ? `${cert}: OK\n` : ''),
  }),
});
