/** The digest that some content must have. */
export interface Checksum {
  algorithm: string;
  hex: string;
}

const DIGITS: Readonly<Record<string, number>> = { md5: 32, sha1: 40, sha256: 64, sha384: 96, sha512: 128 };

/** Reads `[ALGORITHM:]HEX`. As in a published `.sha256` file, the name of one file may follow. */
export function parseChecksum(text: string): Checksum {
  const [, named = 'sha256', hex = ''] = /^(?:(\w+):)?([\da-f]+)(?:[ \t].*)?$/i.exec(text.trim()) ?? [];
  const algorithm = named.toLowerCase();
  const digits = Object.hasOwn(DIGITS, algorithm) ? DIGITS[algorithm] : undefined;
  if (hex.length === digits) return { algorithm, hex: hex.toLowerCase() };
  const rule = digits
    ? `a checksum by ${algorithm} must be ${digits} hex digits`
    : `the algorithm of a checksum must be one of ${Object.keys(DIGITS).join(', ')}`;
  throw new RangeError(`Cannot download: ${rule}, got ${JSON.stringify(text.slice(0, 200))}`);
}

/** Passes content on, and fails at its end unless it has the digest. */
export async function* verified(
  chunks: AsyncIterable<Uint8Array>,
  { algorithm, hex }: Checksum,
): AsyncGenerator<Uint8Array, void> {
  const hash = process.getBuiltinModule('node:crypto').createHash(algorithm);
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  const found = hash.digest('hex');
  if (found !== hex) throw new Error(`the ${algorithm} checksum must be ${hex}, got ${found}`);
}
