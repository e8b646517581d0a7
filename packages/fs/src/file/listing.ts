import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { fromBytes, toBytes, toFsPath } from '@shellac/path';
import { naming } from './errors.ts';

/** What an entry of a folder is. Devices, FIFOs and sockets are `other`. */
export type EntryType = 'file' | 'directory' | 'symlink' | 'other';

interface Listed {
  name: string;
  type: EntryType;
}

const BEYOND_ASCII = /[^\0-\x7f]/;

/** The entries of a folder, in the order of the bytes of their names. */
export function list(folder: string): Listed[] {
  return listAscii(folder) ?? listAny(folder);
}

/** Most folders need no buffers. Whatever goes wrong here is found again, and named, by the other way. */
function listAscii(folder: string): Listed[] | undefined {
  try {
    const entries = readdirSync(toFsPath(folder), { withFileTypes: true });
    if (entries.some(({ name }) => BEYOND_ASCII.test(name))) return undefined;
    return entries
      .map((entry) => ({ name: entry.name, type: typeOf(entry) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return undefined;
  }
}

function listAny(folder: string): Listed[] {
  const entries = naming(folder, () => read(toFsPath(folder)))
    .sort((a, b) => Buffer.compare(a.bytes, b.bytes))
    .map(({ bytes, type }) => ({ name: fromBytes(bytes), type }));
  // Deno puts U+FFFD for a stray byte, which gives a name that is no file's, or that of another entry.
  const isSpoilt = ({ name }: { name: string }, at: number) =>
    name.includes('\ufffd') &&
    (name === entries[at - 1]?.name || !lstatSync(within(folder, name), { throwIfNoEntry: false }));
  const spoilt = process.versions.deno && entries.find(isSpoilt);
  if (!spoilt) return entries;
  const got = JSON.stringify(within(folder, spoilt.name));
  throw new TypeError(`Cannot list a folder: under Deno its names must be UTF-8, got ${got}`);
}

/** Sorts by bytes, which for UTF-8 is by code point. Strings would sort by UTF-16 unit. */
export function sortedByBytes(names: Iterable<string>): string[] {
  return Array.from(names, toBytes).sort(Buffer.compare).map(fromBytes);
}

/** Keeps the folder as it was written, where `join` of `node:path` would resolve `..` through a symlink. */
export function within(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

function read(folder: string | Buffer): { bytes: Buffer; type: EntryType }[] {
  // Asked for buffers, Bun leaves out the types.
  if (process.versions.bun) {
    const entries = readdirSync(folder, { encoding: 'latin1', withFileTypes: true });
    return entries.map((entry) => ({ bytes: Buffer.from(entry.name, 'latin1'), type: typeOf(entry) }));
  }
  const entries = readdirSync(Buffer.from(folder), { encoding: 'buffer', withFileTypes: true });
  return entries.map((entry) => ({ bytes: entry.name, type: typeOf(entry) }));
}

function typeOf(entry: Dirent<string | Buffer>): EntryType {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';
  return entry.isSymbolicLink() ? 'symlink' : 'other';
}
