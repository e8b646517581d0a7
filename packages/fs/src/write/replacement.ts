import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  renameSync,
  type Stats,
  statSync,
} from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { basename, canonical, dirname, isWriteable, toFsPath } from '@shellac/path';
import { checkMode, type Rights, rightsAfter } from '../change/rights.ts';
import { asBytes, withOpen, writeAll } from '../file/chunks.ts';
import { codeOf, naming, succeeds, systemError } from '../file/errors.ts';
import { PERMISSION_BITS, statIfPresent } from '../file/inode.ts';
import { isLockedHere, withEditLock } from '../lock/lock.ts';
import { imitate, takeOver } from './attributes.ts';
import { descriptorAt, withEnd } from './descriptor.ts';
import { Draft, type DraftFile, elsewhere, type Place } from './draft.ts';

/** Options of {@link writeFile}. */
export interface WriteOptions extends ChangeOptions {
  /** The permissions to give the file, new or old, before any content is visible. The umask does not apply. */
  mode?: number | undefined;
  /**
   * A file whose owner, group, mode, ACL and extended attributes a new file gets; one that exists keeps its own. Where
   * the group or the ACL cannot be given, the mode is narrowed so that nobody gains a right.
   */
  like?: string | undefined;
}

/** How a rename over a file is refused: a bind mount is busy, and a sticky or append-only folder does not permit it. */
const IMMOVABLE = ['EBUSY', 'EXDEV', 'EPERM', 'EACCES'];

interface ReplacementOptions extends Rights {
  like?: string | undefined;
  /** Set if the mode is the caller's to manage, so that a read-only file of ours is replaced too. */
  managesMode?: boolean;
  /** Is given the path of the finished draft, and throws to refuse it. */
  check?: ((draft: string) => void) | undefined;
}

/** Refuses a write that no rights could make possible, and describes the file if there is one. */
export function checkTarget(path: string, mode: number | undefined): Stats | undefined {
  checkMode(`write ${JSON.stringify(path)}`, mode);
  if (path === '') throw systemError('ENOENT', 'open', path);
  const old = statIfPresent(path);
  if (old?.isDirectory() || path.endsWith('/')) throw systemError('EISDIR', 'open', path);
  return old;
}

/**
 * One safe write, which is always real: the gate is the caller's to pass. Its constructor refuses a path that cannot be
 * written, before any input is taken.
 */
export class Replacement {
  /** Whether the path names a descriptor that is being written to, such as `/dev/stderr`, and so is added to. */
  readonly isStream: boolean;
  readonly #path: string;
  readonly #rights: Rights;
  readonly #like: string | undefined;
  readonly #check: ReplacementOptions['check'];
  /** Whoever holds a descriptor would go on using the old file after a rename. */
  readonly #isDescriptor: boolean;
  /** The file itself, with symlinks resolved. */
  readonly #target: string;
  readonly #beside: Place;
  readonly #draft: Draft;

  constructor(path: string, { like, check, managesMode, ...rights }: ReplacementOptions) {
    const old = checkTarget(path, rights.mode);
    const target = canonical(path, { allowMissing: 'last' });
    if (target === undefined) throw systemError('ENOENT', 'open', path);
    const descriptor = descriptorAt(path);
    // An edit has read the file behind the descriptor, and brings all of it back.
    this.isStream = descriptor?.isWritable === true && !isLockedHere(path);
    const mayBeReadOnly = managesMode && old?.uid === process.geteuid?.() && !isWriteable(path);
    if (descriptor?.fd === undefined)
      naming(path, () => checkWriteable(old && !mayBeReadOnly ? path : dirname(target)));

    this.#path = path;
    this.#rights = rights;
    this.#like = like;
    this.#check = check;
    this.#isDescriptor = descriptor !== undefined;
    this.#target = target;
    const isPlain = (old ?? like ?? rights.mode ?? rights.uid ?? rights.gid) === undefined;
    this.#beside = { folder: dirname(target), mode: isPlain ? 0o666 : 0o600 };
    const places = !old ? [this.#beside] : old.isFile() ? [this.#beside, elsewhere()] : [elsewhere()];
    this.#draft = new Draft(basename(target), places);
  }

  write(data: string | Uint8Array): void {
    naming(this.#path, () => this.#draft.write(asBytes(data)));
  }

  /** Makes what has been written the content of the file. Only this takes the lock: the input may come from an edit. */
  commit(): void {
    const named = <Result>(calls: () => Result) => naming(this.#path, calls);
    // Input may have taken a long time, so the file is looked at again.
    if (this.isStream || statIfPresent(this.#path)?.isFile() === false) {
      const pour = (fd: number) => this.#pour(fd);
      named(() => (this.isStream ? withEnd(this.#path, pour) : withOpen(this.#path, constants.O_WRONLY, pour)));
      return;
    }
    // A large draft is synced while others may still edit. A small one has no file yet, for a kill to leave behind.
    if (this.#draft.hasFile) named(() => this.#draft.save());
    withEditLock(this.#path, () => {
      const file = named(() => this.#draft.save());
      if (this.#check) named(() => this.#draft.seal());
      const old = statIfPresent(this.#path);
      const mayRename = named(() => (old ? this.#succeed(file, old) : this.#create(file)));
      this.#check?.(file.path);
      named(() => (mayRename && this.#rename(file, old ? IMMOVABLE : [])) || this.#overwrite(file));
    });
  }

  /** Does the whole write, with content that is at hand. */
  fill(pieces: Iterable<string | Uint8Array>): void {
    try {
      for (const piece of pieces) this.write(piece);
      this.commit();
    } finally {
      this.dispose();
    }
  }

  /** What has been written so far. */
  chunks(): Iterable<Uint8Array> {
    return this.#draft.chunks();
  }

  dispose(): void {
    this.#draft.dispose();
  }

  #create({ fd }: DraftFile): true {
    const { mode, uid, gid } = this.#rights;
    if (this.#like !== undefined) {
      imitate(this.#draft, this.#like, statSync(toFsPath(this.#like)), mode);
    } else if ((uid ?? gid) !== undefined) {
      const made = fstatSync(fd);
      fchownSync(fd, uid ?? made.uid, gid ?? made.gid);
      fchmodSync(fd, mode ?? 0o666 & ~process.umask());
    } else if (mode !== undefined) {
      fchmodSync(fd, mode);
    }
    return true;
  }

  /** Makes the draft like the old file, and tells whether it can take its place without changing what the file is. */
  #succeed(file: DraftFile, old: Stats): boolean {
    if (file.place !== this.#beside || old.nlink !== 1 || this.#isDescriptor) return false;
    const wanted = rightsAfter(old, this.#rights);
    if (takeOver(this.#draft, this.#path, wanted, wanted.mode)) return true;
    const { uid, gid } = fstatSync(file.fd);
    if (uid !== wanted.uid || gid !== wanted.gid || !isRunning(this.#path)) return false;
    imitate(this.#draft, this.#path, wanted, this.#rights.mode);
    return true;
  }

  #rename({ path, place }: DraftFile, refusals: readonly string[]): boolean {
    if (!succeeds(refusals, () => renameSync(toFsPath(path), toFsPath(this.#target)))) return false;
    syncFolder(place.folder);
    return true;
  }

  #overwrite(saved: DraftFile): void {
    withOpen(this.#path, constants.O_WRONLY, (fd) => {
      const old = fstatSync(fd);
      const { size } = this.#draft;
      const { mode, uid, gid } = rightsAfter(old, this.#rights);
      if (uid !== old.uid || gid !== old.gid) fchownSync(fd, uid, gid);
      const setMode = () => (fstatSync(fd).mode & PERMISSION_BITS) === mode || fchmodSync(fd, mode);
      setMode();
      // Growing comes first: on a full disk it fails while the old content is whole.
      try {
        this.#copy(fd, Math.min(old.size, size), size);
      } catch (error) {
        succeeds(['EINVAL', 'EPERM'], () => ftruncateSync(fd, old.size));
        throw error;
      }
      this.#draft.keepDuring(() => {
        try {
          this.#copy(fd, 0, Math.min(old.size, size));
          if (old.size > size) ftruncateSync(fd, size);
          succeeds(['EINVAL'], () => fsyncSync(fd));
        } catch (cause) {
          const message = `Cannot finish overwriting ${this.#path} (${codeOf(cause)}): its new content is whole in ${saved.path}`;
          throw Object.assign(new Error(message, { cause }), {
            code: codeOf(cause),
            path: this.#path,
            savedAs: saved.path,
          });
        }
      });
      succeeds(['EPERM'], setMode);
    });
  }

  #copy(fd: number, start: number, end: number): void {
    let position = start;
    for (const chunk of this.#draft.chunks(start, end)) {
      writeAll(fd, chunk, position);
      position += chunk.length;
    }
  }

  /** Writes to a stream, a device or a pipe, which has no old content to replace. */
  #pour(fd: number): void {
    const { mode } = this.#rights;
    if (mode !== undefined && fstatSync(fd).isFile()) fchmodSync(fd, mode);
    for (const chunk of this.#draft.chunks()) writeAll(fd, chunk);
  }
}

/** `access` is asked only for the reason, since under Deno its verdict may be wrong. */
function checkWriteable(path: string): void {
  if (isWriteable(path)) return;
  accessSync(toFsPath(path), constants.W_OK);
  throw systemError('EACCES', 'access', path);
}

/** A program that is running can be replaced, but not overwritten. */
function isRunning(path: string): boolean {
  return !succeeds(['ETXTBSY'], () => closeSync(openSync(toFsPath(path), constants.O_WRONLY)));
}

/** Makes a rename survive a power cut, where the folder may be read and its file system can do that. */
export function syncFolder(folder: string): void {
  succeeds(['EACCES', 'EINVAL', 'ENOTSUP'], () => withOpen(folder, 'r', fsyncSync));
}
