import { isUtf8 } from 'node:buffer';
import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';

// As everywhere in shellac, a lone surrogate from U+DC80 to U+DCFF stands for a byte of a name that is not UTF-8.

export function isReadable(path: string): boolean {
  return allows(path, 'r');
}

export function isExecutableFile(path: string): boolean {
  return allows(path, 'x') && statSync(encode(path), { throwIfNoEntry: false })?.isFile() === true;
}

/** The entries of a directory. One that cannot be listed has none. */
export function namesIn(directory: string): string[] {
  try {
    return readdirSync(encode(directory), 'buffer').map(decode);
  } catch {
    return [];
  }
}

/** UTF-8 sorts by code point, which JavaScript's own order does not. */
export function inCodePointOrder(names: readonly string[]): string[] {
  return names.map(encode).sort(Buffer.compare).map(decode);
}

/** Whether this process may read a path, or run or enter it. */
export function allows(path: string, access: 'r' | 'x'): boolean {
  // Deno's `access` guesses from the mode, and is wrong for root, a group, an ACL and a symlink.
  if (process.versions.deno) return path.isWellFormed() && existsSync(path) && shellPasses(`-${access}`, path);
  try {
    accessSync(encode(path), access === 'r' ? constants.R_OK : constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function shellPasses(...test: string[]): boolean {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync('/bin/sh', ['-c', 'test "$@"', 'sh', ...test], { stdio: 'ignore' }).status === 0;
}

export function encode(name: string): Buffer {
  if (name.isWellFormed()) return Buffer.from(name);
  const parts = name.split(/([\udc80-\udcff])/u);
  return Buffer.concat(parts.map((part, at) => Buffer.from(part, at % 2 ? 'latin1' : 'utf8')));
}

export function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  // A stray byte must not spoil the characters around it.
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] as number;
    const size = Math.clz32(~lead << 24);
    if (size > 1 && isUtf8(bytes.subarray(at, at + size))) {
      end += units.write(bytes.toString('utf8', at, at + size), end, 'utf16le');
      at += size;
    } else {
      end = units.writeUInt16LE(lead < 0x80 ? lead : 0xdc00 + lead, end);
      at++;
    }
  }
  return units.toString('utf16le', 0, end);
}

/** Gives what a call does, or nothing if the system refuses it with one of `codes`. */
export function unless<T>(codes: readonly string[], call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
