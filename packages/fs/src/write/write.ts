import { fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { dirname, isFile, isReadable } from '@shellac/path';
import { awaitsPath, changeFiles, isHeldBack, REAL } from '../change/gate.ts';
import { Preview } from '../change/preview.ts';
import { asBytes, readChunks, withOpen, writeAll } from '../file/chunks.ts';
import { naming, succeeds } from '../file/errors.ts';
import { makeParents } from '../file/place.ts';
import { withEditLock } from '../lock/lock.ts';
import { withEnd } from './descriptor.ts';
import { checkTarget, Replacement, type WriteOptions } from './replacement.ts';

/** What can be written: text as UTF-8, bytes, or pieces of either, which need not all be in memory at once. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

/** Options of {@link sponge}. */
export interface SpongeOptions extends WriteOptions {
  /** Keeps the old content, and puts the new after it. */
  append?: boolean | undefined;
}

/**
 * Writes a file safely, creating its folders if need be: a reader sees the old content or the new, and a failure or a
 * kill leaves the old. The mode, the owner, the ACL, extended attributes, symlinks and hard links are kept.
 *
 * The content goes to `.NAME.RANDOM.new` beside the file, which is synced and renamed over it. Where a rename would
 * change what the file is, the finished content is copied over it instead; if that fails midway, the temporary file is
 * kept, and the error gives its path as `savedAs`. A stream such as `/dev/stderr` is added to.
 *
 * @param data - Pieces may come from reading the file itself. If producing them throws, the file is untouched. To keep
 * other edits from coming between the reading and the writing, use {@link withEditLock}.
 * @throws Node's error, with its `code`, if the file may not be written or is a directory.
 *
 * @shell fs_write_file
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 *
 * writeFile('secrets/token', 'hunter2\n', { mode: 0o600 });
 * readFileSync('secrets/token', 'utf8'); // => 'hunter2\n'
 * ```
 */
export function writeFile(path: string, data: Content, options: WriteOptions = {}): void {
  writeContent(`write ${path}`, path, data, options);
}

/** {@link writeFile}, for an edit that a dry run calls by its own `action`. It too reads all of the data. */
export function writeContent(action: string, path: string, data: Content, options: WriteOptions): void {
  const { mode, like } = options;
  checkTarget(path, mode);
  const make = (): void => {
    makeParents(path);
    new Replacement(path, { mode, like }).fill(piecesOf(data));
  };
  changeFiles({ action, file: path, diff: () => Preview.of(path, piecesOf(data), options), make }, options);
}

/**
 * Reads a stream to its end and only then writes it as {@link writeFile} does, so the stream may come from the file
 * that it replaces. If the stream fails, the file is untouched. The file's folder must exist.
 *
 * @shell fs_sponge
 * @example
 * ```ts
 * import { createReadStream } from 'node:fs';
 * import { createGzip } from 'node:zlib';
 *
 * writeFile('app.log', 'started\n');
 * await sponge('app.log', createReadStream('app.log').compose(createGzip()));
 * ```
 */
export async function sponge(
  path: string,
  source: AsyncIterable<string | Uint8Array>,
  options: SpongeOptions = {},
): Promise<void> {
  const { append, mode, like } = options;
  const action = `${append ? 'append to' : 'write'} ${path}`;
  checkTarget(path, mode);
  const isWaiting = awaitsPath(action, dirname(path), options);
  if (isWaiting || isHeldBack({ file: path }, options)) {
    // Whatever feeds the stream would fail if it were not read.
    const preview = new Preview(path, options);
    for await (const piece of source) preview.write(piece);
    if (!isWaiting) changeFiles({ action, file: path, diff: () => preview.diff(), make() {} }, { dryRun: true });
    return;
  }

  const replacement = new Replacement(path, { mode, like });
  const rewrite = (): void => {
    if (!isFile(path)) replacement.commit();
    else writeFile(path, concatenate(readChunks(path), replacement.chunks()), { mode, like, ...REAL });
  };
  const make = () => (append && !replacement.isStream ? withEditLock(path, rewrite) : replacement.commit());
  try {
    for await (const piece of source) replacement.write(piece);
    changeFiles({ action, file: path, make }, options);
  } finally {
    replacement.dispose();
  }
}

/**
 * Adds to the end of a file, creating it if need be. It is one appending write, so other processes may append at the
 * same time. It waits for an edit of the file to end. If only a part fits, that part is taken back.
 *
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 *
 * appendFile('audit.log', 'one\n');
 * appendFile('audit.log', 'two\n');
 * readFileSync('audit.log', 'utf8'); // => 'one\ntwo\n'
 * ```
 */
export function appendFile(path: string, data: string | Uint8Array, options: ChangeOptions = {}): void {
  appendContent(`append to ${path}`, path, data, options);
}

/** {@link appendFile}, for an edit that a dry run calls by its own `action`. */
export function appendContent(action: string, path: string, data: string | Uint8Array, options: ChangeOptions): void {
  const bytes = asBytes(data);
  checkTarget(path, undefined);
  if (awaitsPath(action, dirname(path), options)) return;
  const add = (fd: number) => (fstatSync(fd).isFile() ? appendWhole(fd, bytes, path) : writeAll(fd, bytes));
  const make = () => naming(path, () => withEditLock(path, () => withEnd(path, add)));
  changeFiles({ action, file: path, diff: () => Preview.of(path, [bytes], { append: true }), make }, options);
}

export function piecesOf(data: Content): Iterable<string | Uint8Array> {
  return typeof data === 'string' || data instanceof Uint8Array ? [data] : data;
}

function appendWhole(fd: number, bytes: Uint8Array, path: string): void {
  const { size } = fstatSync(fd);
  let done = 0;
  try {
    while (done < bytes.length) done += writeSync(fd, bytes, done);
  } catch (error) {
    // Deno does not tell how much of a write went through before it failed.
    if (process.versions.deno) done = lengthFound(path, size, bytes);
    // Cutting is safe only if nobody else has appended meanwhile.
    if (fstatSync(fd).size === size + done) succeeds(['EINVAL', 'EPERM'], () => ftruncateSync(fd, size));
    throw error;
  }
}

/** The length of what a file has from `start` on, if that is how the bytes begin, or else 0. */
function lengthFound(path: string, start: number, bytes: Uint8Array): number {
  if (!isReadable(path)) return 0;
  const found = Buffer.allocUnsafe(bytes.length);
  const length = withOpen(path, 'r', (fd) => readSync(fd, found, 0, found.length, start));
  return found.compare(bytes, 0, length, 0, length) === 0 ? length : 0;
}

function* concatenate<T>(...parts: Iterable<T>[]): Generator<T, void> {
  for (const part of parts) yield* part;
}
