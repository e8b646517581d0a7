/** The object identifiers of `serverAuth` and `anyExtendedKeyUsage`, in DER. */
const FOR_SERVERS = ['06082b06010505070301', '0604551d2500'];

/** The tags of the lists of uses for which a certificate is trusted, and rejected. */
const TRUSTED = 0x30;
const REJECTED = 0xa0;

interface Element {
  tag: number;
  content: Buffer;
  whole: Buffer;
}

/**
 * Does for Bun and Deno what OpenSSL does for Node: passes over a damaged certificate, and follows the trust settings
 * of the first copy of each. Those two take only sound, plain certificates.
 */
export function plainAnchors(certs: Iterable<string>): string[] {
  const verdicts = new Map<string, boolean>();
  for (const pem of certs) {
    const [whole, settings] = elementsIn(Buffer.from(pem.replace(/-----.*/g, ''), 'base64'));
    const cert = whole && parse(whole.whole);
    if (!cert || verdicts.has(String(cert))) continue;
    const isTrusted = settings === undefined || allowsServers(settings);
    // Leaving it out would not do, since a server sends it.
    if (!isTrusted && cert.subject !== cert.issuer) {
      const got = JSON.stringify(cert.subject);
      throw new Error(`Cannot follow a trust setting: only Node can reject a certificate that is no root, got ${got}`);
    }
    verdicts.set(String(cert), isTrusted);
  }
  return [...verdicts].flatMap(([cert, isTrusted]) => (isTrusted ? cert : []));
}

function parse(der: Buffer) {
  try {
    return new (process.getBuiltinModule('node:crypto').X509Certificate)(der);
  } catch {
    return undefined;
  }
}

function allowsServers(settings: Element): boolean {
  const hasServers = (wanted: number) => {
    const uses = elementsIn(settings.content).find(({ tag }) => tag === wanted);
    return uses && elementsIn(uses.content).some(({ whole }) => FOR_SERVERS.includes(whole.toString('hex')));
  };
  return !hasServers(REJECTED) && (hasServers(TRUSTED) ?? true);
}

/** The values of DER that lie end to end. One that is cut short is given as far as it goes. */
function elementsIn(bytes: Buffer): Element[] {
  const elements: Element[] = [];
  for (let rest = bytes; rest.length >= 2; ) {
    const first = rest.readUInt8(1);
    const start = first < 0x80 ? 2 : first - 0x7e;
    const end = start + (first < 0x80 ? first : rest.subarray(2, start).reduce((sum, byte) => sum * 256 + byte, 0));
    elements.push({ tag: rest.readUInt8(0), content: rest.subarray(start, end), whole: rest.subarray(0, end) });
    rest = rest.subarray(end);
  }
  return elements;
}
