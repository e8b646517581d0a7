import { createHash, createHmac, randomBytes } from 'node:crypto';
import { certSplit, toDer } from './bundle.ts';
import { viewCert } from './certificate.ts';
import { element, INTEGER, OCTET_STRING, SEQUENCE } from './der.ts';

// The structures are those of RFC 7292. `openssl` can add Java's mark only since version 3.2.

const NULL = 0x05;
const OID = 0x06;
const BMP_STRING = 0x1e;
const SET = 0x31;
const EXPLICIT = 0xa0;

/** Object identifiers, as the hex of their DER content. */
const OIDS = {
  data: '2a864886f70d010701',
  certBag: '2a864886f70d010c0a0103',
  x509Certificate: '2a864886f70d01091601',
  friendlyName: '2a864886f70d010914',
  javaTrustedKeyUsage: '6086480186f966adca7b0101',
  anyExtendedKeyUsage: '551d2500',
  sha256: '608648016503040201',
};

/** As many as `keytool` has. */
const ITERATIONS = 10_000;
const SHA256_BLOCK_BYTES = 64;
const MAC_KEY_ID = 3;

/**
 * A PKCS#12 file in which each certificate has the mark without which Java passes over it. They are sealed with the
 * password but not encrypted, since Java also finds none that are if it is not told the password, as it seldom is.
 */
export function truststoreOf(bundle: string, password: string, aliases?: readonly string[]): Buffer {
  const numbered = numberer();
  // Java takes an alias in any case, and of two entries with the same one it keeps only the last.
  const aliasOf = (cert: string) => numbered(viewCert(cert).commonName?.toLowerCase() || 'cert');
  const bags = certSplit(bundle).map((cert, at) => {
    const attributes = [
      typed('friendlyName', SET, element(BMP_STRING, bmpOf(aliases?.[at] ?? aliasOf(cert)))),
      typed('javaTrustedKeyUsage', SET, oid('anyExtendedKeyUsage')),
    ];
    const value = typed('x509Certificate', EXPLICIT, element(OCTET_STRING, toDer(cert)));
    const members = attributes.sort(Buffer.compare);
    return element(SEQUENCE, oid('certBag'), element(EXPLICIT, value), element(SET, ...members));
  });
  const asData = (content: Buffer) => typed('data', EXPLICIT, element(OCTET_STRING, content));
  const contents = element(SEQUENCE, asData(element(SEQUENCE, Buffer.concat(bags))));
  return element(SEQUENCE, element(INTEGER, Uint8Array.of(3)), asData(contents), sealOf(contents, password));
}

/** Makes the function that gives a name as it is the first time, and then with `-2`, `-3` and so on. */
export function numberer(): (base: string) => string {
  const lastNumber = new Map<string, number>();
  return (base) => {
    let [name, number] = [base, lastNumber.get(base) ?? 1];
    while (lastNumber.has(name)) name = `${base}-${++number}`;
    lastNumber.set(name, 1).set(base, number);
    return name;
  };
}

function sealOf(contents: Buffer, password: string): Buffer {
  const salt = randomBytes(16);
  const mac = createHmac('sha256', macKey(password, salt)).update(contents).digest();
  return element(
    SEQUENCE,
    element(SEQUENCE, element(SEQUENCE, oid('sha256'), element(NULL)), element(OCTET_STRING, mac)),
    element(OCTET_STRING, salt),
    element(INTEGER, Uint8Array.of(ITERATIONS >> 8, ITERATIONS & 0xff)),
  );
}

/** The derivation of the RFC's appendix B, for a key as long as one digest. */
function macKey(password: string, salt: Buffer): Buffer {
  const inBlocks = (bytes: Buffer) =>
    Buffer.alloc(Math.ceil(bytes.length / SHA256_BLOCK_BYTES) * SHA256_BLOCK_BYTES, bytes);
  let key = Buffer.concat([Buffer.of(MAC_KEY_ID), salt, bmpOf(`${password}\0`)].map(inBlocks));
  for (let round = 0; round < ITERATIONS; round++) key = createHash('sha256').update(key).digest();
  return key;
}

function typed(type: keyof typeof OIDS, tag: number, value: Buffer): Buffer {
  return element(SEQUENCE, oid(type), element(tag, value));
}

function oid(name: keyof typeof OIDS): Buffer {
  return element(OID, Buffer.from(OIDS[name], 'hex'));
}

function bmpOf(text: string): Buffer {
  return Buffer.from(text, 'utf16le').swap16();
}
