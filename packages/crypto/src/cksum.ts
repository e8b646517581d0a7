const POLYNOMIAL = 0x04c11db7;

/** The CRC of POSIX `cksum`. It is not that of zlib: the bits run the other way, and the length is summed too. */
export function cksum(chunks: Iterable<Uint8Array>): number {
  const table = new Int32Array(256).map((_, byte) => {
    let remainder = byte << 24;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder < 0 ? POLYNOMIAL : 0);
    return remainder;
  });
  const add = (sum: number, byte: number): number => (sum << 8) ^ (table[(sum >>> 24) ^ byte] as number);

  let crc = 0;
  let length = 0;
  for (const chunk of chunks) {
    crc = chunk.reduce(add, crc);
    length += chunk.length;
  }
  for (; length > 0; length = Math.floor(length / 256)) crc = add(crc, length % 256);
  return ~crc >>> 0;
}
