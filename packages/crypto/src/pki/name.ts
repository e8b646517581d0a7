import { elementsIn, extensionValues } from './der.ts';

/** One part of a {@link Name}. */
export interface NamePart {
  /** OpenSSL's short name for it, such as `CN`, `O` or `emailAddress`, or else its dotted OID. */
  type: string;
  /** Its value, with nothing escaped. */
  value: string;
}

/** A distinguished name, in the order of the certificate. */
export type Name = NamePart[];

/** The hosts that a certificate or a request is for. */
export interface AltNames {
  /** The DNS names among its subject alternative names, wildcards included. */
  dnsNames: string[];
  /** The addresses among them, IPv6 in its short form. */
  ipAddresses: string[];
}

const SUBJECT_ALT_NAME = '2.5.29.17';
const DNS_NAME = 0x82;
const IP_ADDRESS = 0x87;

/**
 * Writes a name on one line, as OpenSSL 3.0 does but in UTF-8. A value that could be misread is quoted, and a control
 * character is escaped, so the name from a stranger's certificate is safe to log.
 *
 * @example
 * ```ts
 * const name = [{ type: 'O', value: 'Acme, Inc.' }, { type: 'CN', value: 'Acme CA' }];
 * formatName(name); // => 'O = "Acme, Inc.", CN = Acme CA'
 * ```
 */
export function formatName(name: Readonly<Name>): string {
  const parts = name.map(({ type, value }) => {
    const escaped = harmless(value.replace(/["\\]/g, '\\$&'));
    return /[,+<>;]|^[# ]| $/.test(value) ? `${type} = "${escaped}"` : `${type} = ${escaped}`;
  });
  return parts.join(', ');
}

/** A stranger's certificate must not add lines to the output, or steer a terminal. */
export function harmless(value: string): string {
  return value.replace(/\p{Cc}/gu, (control) => encodeURIComponent(control).replaceAll('%', '\\'));
}

/** Reads what OpenSSL prints with a part on each line and the escapes of RFC 2253. An empty name has no text. */
export function parseName(lines = ''): Name {
  return lines
    .split(/\n| \+ /)
    .filter((part) => part !== '')
    .map((part) => {
      const equals = part.indexOf('=');
      const value = part
        .slice(equals + 1)
        .replace(/\\([\dA-F]{2}|.)/g, (_, code: string) =>
          code.length === 1 ? code : String.fromCharCode(Number.parseInt(code, 16)),
        );
      return { type: part.slice(0, equals).trim(), value };
    });
}

/** Finds the alternative names in the content of a sequence of extensions. */
export function altNamesIn(extensions: Buffer | undefined): AltNames {
  const names = extensionValues(extensions, SUBJECT_ALT_NAME).flatMap(({ content }) => elementsIn(content));
  const tagged = (wanted: number) => names.filter(({ tag }) => tag === wanted).map(({ content }) => content);
  return { dnsNames: tagged(DNS_NAME).map(String), ipAddresses: tagged(IP_ADDRESS).map(addressOf) };
}

function addressOf(bytes: Buffer): string {
  if (bytes.length === 4) return bytes.join('.');
  if (bytes.length !== 16) {
    throw new SyntaxError(`Cannot read an alternative name: an address must have 4 or 16 bytes, got ${bytes.length}`);
  }
  const groups = bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:');
  return new URL(`http://[${groups}]`).hostname.slice(1, -1);
}
