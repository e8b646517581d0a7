import { type Dirent, readdirSync } from 'node:fs';
import { fromBytes, toBytes } from '@shellac/path';
import { naming } from './errors.ts';

/** What an entry of a folder is. Devices, FIFOs and sockets are `other`. */
export type EntryType = 'file' | 'directory' | 'symlink' | 'other';

/** The entries of a folder, in the order of the bytes of their names. */
export function list(folder: string): { name: string; type: EntryType }[] {
  return naming(folder, () => readdirSync(toBytes(folder), { encoding: 'buffer', withFileTypes: true }))
    .sort((a, b) => Buffer.compare(a.name, b.name))
    .map((entry) => ({ name: fromBytes(entry.name), type: typeOf(entry) }));
}

/** Sorts by bytes, which for UTF-8 is by code point. Strings would sort by UTF-16 unit. */
export function sortedByBytes(names: Iterable<string>): string[] {
  return Array.from(names, toBytes).sort(Buffer.compare).map(fromBytes);
}

/** Keeps the folder as it was written, where `join` of `node:path` would resolve `..` through a symlink. */
export function within(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

function typeOf(entry: Dirent<Buffer>): EntryType {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';
  return entry.isSymbolicLink() ? 'symlink' : 'other';
}
