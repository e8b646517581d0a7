import { type Root, readInRoot } from '@shellac/core';
import { unless } from '@shellac/core/internal';
import { formatAddress } from '../address/address.ts';

/** Reading an attribute that does not apply, such as the speed of a link that is down, fails with one of the last two. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ENODEV', 'EINVAL', 'ENOTSUP'];

export function read(file: string, options: Root): string {
  return readInRoot(file, options).trim();
}

export function readIfPresent(file: string, options: Root): string | undefined {
  return unless(ABSENT, () => read(file, options));
}

/** The kernel writes an address in hex, as numbers of 32 bits that are each in the machine's own byte order. */
export function addressIn(hex: string): string {
  const words = Uint32Array.from(hex.match(/.{8}/g) ?? [], (word) => Number.parseInt(word, 16));
  const value = BigInt(`0x${Buffer.from(words.buffer).toString('hex')}`);
  return formatAddress({ family: words.length === 1 ? 4 : 6, value });
}
