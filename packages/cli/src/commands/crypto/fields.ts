import { X509Certificate } from 'node:crypto';
import { certDaysLeft, certFingerprint, certSubject, formatName, viewCert } from '@shellac/crypto';
import { harmless } from '@shellac/crypto/internal';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { alternativeNames } from './alternatives.ts';
import { asSha256sum, modulusDigest } from './modulus.ts';

interface Question {
  file: string;
  seconds: string | undefined;
}

/** One thing that `ssl_view_cert` can tell: its typed value, and the lines that show that. */
interface Field<Value = unknown> {
  read(cert: string, question: Question): Value;
  lines(value: Value, context: Context): string[];
}

function field<Value>(
  read: Field<Value>['read'],
  lines: Field<NonNullable<Value>>['lines'] = (value) => [String(value)],
): Field {
  return { read, lines };
}

/** The values of one part of the subject, on one line, or without a separator on a line each. */
function part(wanted: string, separator?: string): Field {
  return field(
    (cert) => certSubject(cert).flatMap(({ type, value }) => (type === wanted ? value : [])),
    (values) => (separator ? [values.map(harmless).join(separator)] : values.map(harmless)),
  );
}

/** The month, the day of two digits, the year and the time, in UTC. */
export function partsOf(date: Date): { month: string; day: string; year: string; time: string } {
  const [, day = '', month = '', year = '', time = ''] = date.toUTCString().split(' ');
  return { month, day, year, time };
}

function moment(which: 'notBefore' | 'notAfter'): Field {
  return field(
    (cert) => viewCert(cert)[which],
    (date) => {
      const { month, day, year, time } = partsOf(date);
      return [`${month} ${day} ${year} ${time}`];
    },
  );
}

/** The field that a word names, in any case. */
export function fieldNamed(word: string): Field | undefined {
  switch (word.toLowerCase()) {
    case 'cn':
    case 'commonname':
      return part('CN', ',');
    case 'email':
      return part('emailAddress');
    case 'ou':
    case 'org':
    case 'orgname':
      return part('OU', '\t');
    case 'o':
      return part('O', '\t');
    case 'issuer':
      return field(
        (cert) => viewCert(cert).issuer,
        (name) => [formatName(name)],
      );
    case 'serial':
      return field((cert) => viewCert(cert).serial);
    case 'start':
      return moment('notBefore');
    case 'end':
    case 'expiry':
      return moment('notAfter');
    case 'days':
      return field(
        (cert) => certDaysLeft(cert),
        (days, { stdout }) => [stdout.isTTY ? `${days} days` : String(days)],
      );
    case 'state':
      return field((cert, { seconds }) => {
        const deadline = Date.now() + integer(seconds || '0', 'SECONDS', { min: 0 }) * 1000;
        return viewCert(cert).notAfter.getTime() < deadline ? 'EXPIRED' : 'OK';
      });
    case 'sans':
      return field(alternativeNames, (names) => [names.map(harmless).join(', ')]);
    case 'fingerprint':
      return field(
        (cert) => certFingerprint(cert, { algorithm: 'sha1' }),
        (hex) => [`SHA1 Fingerprint=${hex}`],
      );
    case 'modulus':
      return field(
        (cert, { file }) => modulusDigest(file, new X509Certificate(cert).publicKey),
        (digest) => [asSha256sum(digest)],
      );
    case 'algorithm':
      return field((cert) => viewCert(cert).signatureAlgorithm);
    default:
      return undefined;
  }
}
