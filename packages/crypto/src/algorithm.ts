/** Starts a digest or a signature. Node's own error would not say which name it does not know. */
export function withAlgorithm<Digest>(algorithm: string, create: (algorithm: string) => Digest): Digest {
  try {
    return create(algorithm);
  } catch (cause) {
    const rule = 'the algorithm must be one that Node knows, such as sha256';
    throw new RangeError(`Cannot make a digest: ${rule}, got ${JSON.stringify(algorithm)}`, { cause });
  }
}
