import { readFileSync } from 'node:fs';
// biome-ignore lint/suspicious/noTsIgnore: The error comes only where the declarations are used.
/** @ts-ignore Whoever uses the rest of this package need not have Node's types. */
import type { SecureContext } from 'node:tls';
import { namesIn } from '../system/file.ts';
import { plainAnchors } from './anchors.ts';

/** The authorities that a TLS client trusts. */
export interface TrustStore {
  /** For the `secureContext` option of `connect` in `node:tls`. */
  context: SecureContext;
  /** The variables that are set, but lead to no certificate: a likely cause, should a server then not be trusted. */
  emptyVariables: string[];
}

/** Where systems keep their bundle: Debian and Arch, Red Hat, SUSE, and Alpine, macOS and the BSDs. */
const SYSTEM_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];
const SYSTEM_FOLDER = '/etc/ssl/certs';

/** OpenSSL finds a certificate in a folder only under the name that `openssl rehash` gives it. */
const HASHED_NAME = /^[\da-f]{8}\.\d+$/;

const CERTIFICATE = /-----BEGIN ((?:X509 |TRUSTED )?CERTIFICATE)-----([^-]*)-----END \1-----/g;

let standing: string[] | undefined;

/** Parsing the certificates takes far longer than reading them. */
let latest: { roots: string; context: SecureContext } | undefined;

/**
 * Gathers all that curl, OpenSSL or Node would trust on this machine: what `CURL_CA_BUNDLE`, `SSL_CERT_FILE`,
 * `SSL_CERT_DIR` and `NODE_EXTRA_CA_CERTS` name, the system's store, and Node's own roots. Each adds to the others. The
 * variables are read at each call, and the rest once. As for curl, a chain may end at any of them, root or not.
 *
 * @example
 * ```ts no-run
 * import { connect } from 'node:tls';
 *
 * connect({ host: 'intranet.example.com', port: 443, secureContext: trustStore().context });
 * ```
 */
export function trustStore(): TrustStore {
  const tls = process.getBuiltinModule('node:tls');
  const named = Object.entries({
    CURL_CA_BUNDLE: inFile,
    SSL_CERT_FILE: inFile,
    SSL_CERT_DIR: (folders: string) => folders.split(':').flatMap(inFolder),
    NODE_EXTRA_CA_CERTS: inFile,
  }).flatMap(([name, read]) => (process.env[name] ? { name, certs: read(process.env[name]) } : []));
  // Only newer versions of Node tell what their flags have added.
  const { getCACertificates } = tls as { getCACertificates?: () => string[] };
  standing ??= [
    ...SYSTEM_BUNDLES.flatMap(inFile),
    ...inFolder(SYSTEM_FOLDER),
    ...(getCACertificates?.() ?? tls.rootCertificates).flatMap(inText),
  ];
  // Of two copies of a certificate OpenSSL keeps the first, so the user's trust settings come before the system's.
  const certs = new Set([...named.flatMap(({ certs }) => certs), ...standing]);
  const roots = [...certs].join('');
  if (latest?.roots !== roots) latest = { roots, context: contextOf(certs) };
  const emptyVariables = named.filter(({ certs }) => certs.length === 0).map(({ name }) => name);
  return { context: latest.context, emptyVariables };
}

/** Trusts the certificates of some PEM and no others, if it has any. */
export function trustOnly(pem: string | Uint8Array): SecureContext | undefined {
  const certs = new Set(typeof pem === 'string' ? inText(pem) : inBytes(pem));
  return certs.size > 0 ? contextOf(certs) : undefined;
}

function contextOf(certs: Set<string>): SecureContext {
  // Given one by one, a damaged certificate does not hide those that follow it.
  const ca = process.versions.bun || process.versions.deno ? plainAnchors(certs) : [...certs];
  return process.getBuiltinModule('node:tls').createSecureContext({ ca, allowPartialTrustChain: true });
}

function inFolder(folder: string): string[] {
  return namesIn(folder).flatMap((name) => (HASHED_NAME.test(name) ? inFile(`${folder}/${name}`) : []));
}

function inFile(path: string): string[] {
  try {
    return inBytes(readFileSync(path));
  } catch {
    // Like OpenSSL and Node, go on with the others.
    return [];
  }
}

function inBytes(bytes: Uint8Array): string[] {
  const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[Buffer.from(bytes.subarray(0, 2)).toString('hex')];
  return inText(new TextDecoder(utf16).decode(bytes));
}

/** Each certificate in one spelling, so that copies are equal. */
function inText(text: string): string[] {
  return Array.from(text.matchAll(CERTIFICATE), ([, label, body = '']) => {
    const lines = body.replace(/\s+/g, '').replace(/.{1,64}/g, '$&\n');
    return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
  });
}
