import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  renameSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, canonical, dirname, isWriteable, toFsPath } from '@shellac/path';
import { imitate, PERMISSION_BITS, takeOver } from './attributes.ts';
import { asBytes, withOpen, writeAll } from './chunks.ts';
import { descriptorAt, withEnd } from './descriptor.ts';
import { Draft, type DraftFile, type Place } from './draft.ts';
import { codeOf, naming, succeeds, systemError } from './errors.ts';
import { isLockedHere, withEditLock } from './lock.ts';

/** Options of {@link writeFile}. */
export interface WriteOptions {
  /** The permissions to give the file, new or old, before any content is visible. The umask does not apply. */
  mode?: number | undefined;
  /**
   * A file whose owner, group, mode, ACL and extended attributes a new file gets; one that exists keeps its own. Where
   * the group or the ACL cannot be given, the mode is narrowed so that nobody gains a right.
   */
  like?: string | undefined;
}

/** One safe write. Its constructor refuses a path that cannot be written, before any input is taken. */
export class Replacement {
  /** Whether the path names a descriptor that is being written to, such as `/dev/stderr`, and so is added to. */
  readonly isStream: boolean;
  readonly #path: string;
  readonly #mode: number | undefined;
  readonly #like: string | undefined;
  /** Whoever holds a descriptor would go on using the old file after a rename. */
  readonly #isDescriptor: boolean;
  /** The file itself, with symlinks resolved. */
  readonly #target: string;
  readonly #beside: Place;
  readonly #draft: Draft;

  constructor(path: string, { mode, like }: WriteOptions) {
    if (mode !== undefined && (mode & PERMISSION_BITS) !== mode) {
      throw new RangeError(`Cannot write ${JSON.stringify(path)}: the mode must be from 0 to 0o7777, got ${mode}`);
    }
    const old = statIfPresent(path);
    if (old?.isDirectory() || path.endsWith('/')) throw systemError('EISDIR', 'open', path);
    const target = canonical(path, { allowMissing: 'last' });
    if (target === undefined) throw systemError('ENOENT', 'open', path);
    const descriptor = descriptorAt(path);
    // An edit has read the file behind the descriptor, and brings all of it back.
    this.isStream = descriptor?.isWritable === true && !isLockedHere(path);
    if (descriptor?.fd === undefined) naming(path, () => checkWriteable(old ? path : dirname(target)));

    this.#path = path;
    this.#mode = mode;
    this.#like = like;
    this.#isDescriptor = descriptor !== undefined;
    this.#target = target;
    this.#beside = { folder: dirname(target), mode: (old ?? mode ?? like) === undefined ? 0o666 : 0o600 };
    const elsewhere = { folder: canonical(process.env.TMPDIR || '/tmp') ?? '/tmp', mode: 0o600 };
    const places = !old ? [this.#beside] : old.isFile() ? [this.#beside, elsewhere] : [elsewhere];
    this.#draft = new Draft(basename(target), places);
  }

  write(data: string | Uint8Array): void {
    naming(this.#path, () => this.#draft.write(asBytes(data)));
  }

  /** Makes what has been written the content of the file. Only this takes the lock: the input may come from an edit. */
  commit(): void {
    naming(this.#path, () => {
      if (this.isStream) return withEnd(this.#path, (fd) => this.#pour(fd));
      // Input may have taken a long time, so the file is looked at again.
      if (statIfPresent(this.#path)?.isFile() === false) {
        return withOpen(this.#path, constants.O_WRONLY, (fd) => this.#pour(fd));
      }
      // A large draft is synced while others may still edit. A small one has no file yet, for a kill to leave behind.
      if (this.#draft.hasFile) this.#draft.save();
      withEditLock(this.#path, () => {
        const file = this.#draft.save();
        const old = statIfPresent(this.#path);
        if (!(old ? this.#succeed(file, old) : this.#create(file))) this.#overwrite(file);
      });
    });
  }

  /** What has been written so far. */
  chunks(): Iterable<Uint8Array> {
    return this.#draft.chunks();
  }

  dispose(): void {
    this.#draft.dispose();
  }

  #create(file: DraftFile): boolean {
    if (this.#like !== undefined) imitate(this.#draft, this.#like, statSync(toFsPath(this.#like)), this.#mode);
    else if (this.#mode !== undefined) fchmodSync(file.fd, this.#mode);
    return this.#rename(file, []);
  }

  /** Moves the draft over the old file, and tells whether it could without changing what the file is. */
  #succeed(file: DraftFile, old: Stats): boolean {
    if (file.place !== this.#beside || old.nlink !== 1 || this.#isDescriptor) return false;
    if (!takeOver(this.#draft, this.#path, old, this.#mode ?? old.mode & PERMISSION_BITS)) {
      const { uid, gid } = fstatSync(file.fd);
      if (uid !== old.uid || gid !== old.gid || !isRunning(this.#path)) return false;
      imitate(this.#draft, this.#path, old, this.#mode);
    }
    // A bind mount is busy, and a sticky or append-only folder does not permit it.
    return this.#rename(file, ['EBUSY', 'EXDEV', 'EPERM', 'EACCES']);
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
      const mode = this.#mode ?? old.mode & PERMISSION_BITS;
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
    if (this.#mode !== undefined && fstatSync(fd).isFile()) fchmodSync(fd, this.#mode);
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

/** Not `throwIfNoEntry: false`, which on Node 24 also hides ENOTDIR. */
function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(toFsPath(path));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Makes a rename survive a power cut, where the folder may be read and its file system can do that. */
function syncFolder(folder: string): void {
  succeeds(['EACCES', 'EINVAL', 'ENOTSUP'], () => withOpen(folder, 'r', fsyncSync));
}
