import {
  accessSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  renameSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, canonical, dirname, toBytes } from '@shellac/path';
import { asBytes, withOpen, writeAll } from './chunks.ts';
import { Draft, type DraftFile, type Place } from './draft.ts';
import { codeOf, naming, succeeds, systemError } from './errors.ts';

export const PERMISSION_BITS = 0o7777;

/** These name a descriptor, whose holder would go on using the old file after a rename. */
const DESCRIPTOR_PATH = /^\/(dev\/(std(in|out|err)$|fd\/)|proc\/[^/]+\/fd\/)/;

/** One safe write. Its constructor refuses a path that cannot be written, before any input is taken. */
export class Replacement {
  readonly #path: string;
  readonly #mode: number | undefined;
  /** The file itself, with symlinks resolved. */
  readonly #target: string;
  readonly #beside: Place;
  readonly #draft: Draft;

  constructor(path: string, mode: number | undefined) {
    if (mode !== undefined && (mode & PERMISSION_BITS) !== mode) {
      throw new RangeError(`Cannot write ${JSON.stringify(path)}: the mode must be from 0 to 0o7777, got ${mode}`);
    }
    const old = statIfPresent(path);
    if (old?.isDirectory() || path.endsWith('/')) throw systemError('EISDIR', 'open', path);
    const target = canonical(path, { allowMissing: 'last' });
    if (target === undefined) throw systemError('ENOENT', 'open', path);
    naming(path, () => accessSync(toBytes(old ? path : dirname(target)), constants.W_OK));

    this.#path = path;
    this.#mode = mode;
    this.#target = target;
    this.#beside = { folder: dirname(target), mode: old || mode !== undefined ? 0o600 : 0o666 };
    const elsewhere = { folder: canonical(process.env.TMPDIR || '/tmp') ?? '/tmp', mode: 0o600 };
    const places = !old ? [this.#beside] : old.isFile() ? [this.#beside, elsewhere] : [elsewhere];
    this.#draft = new Draft(basename(target), places);
  }

  write(data: string | Uint8Array): void {
    naming(this.#path, () => this.#draft.write(asBytes(data)));
  }

  /** Makes what has been written the content of the file. */
  commit(): void {
    naming(this.#path, () => {
      // Input may have taken a long time, so the file is looked at again.
      const old = statIfPresent(this.#path);
      if (old && !old.isFile()) return this.#pour();
      const file = this.#draft.save();
      if (!this.#rename(file, old)) this.#overwrite(file);
    });
  }

  /** What has been written so far. */
  chunks(): Iterable<Uint8Array> {
    return this.#draft.chunks();
  }

  dispose(): void {
    this.#draft.dispose();
  }

  /** Moves the draft over the target, and tells whether it could without changing what the file is. */
  #rename({ path, fd, place }: DraftFile, old: Stats | undefined): boolean {
    if (old && (place !== this.#beside || old.nlink !== 1 || DESCRIPTOR_PATH.test(this.#path))) return false;
    const { uid, gid } = fstatSync(fd);
    const sameOwner = !old || (old.uid === uid && old.gid === gid);
    if (!sameOwner && !succeeds(['EPERM', 'EINVAL'], () => fchownSync(fd, old.uid, old.gid))) return false;
    // Only now, because writing and changing the owner both clear the set-ID bits.
    const mode = this.#mode ?? old?.mode;
    if (mode !== undefined) fchmodSync(fd, mode & PERMISSION_BITS);
    // A bind mount is busy, and a sticky or append-only folder does not permit it.
    const refusals = old ? ['EBUSY', 'EXDEV', 'EPERM', 'EACCES'] : [];
    if (!succeeds(refusals, () => renameSync(toBytes(path), toBytes(this.#target)))) return false;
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

  /** Writes to a device or a pipe, which has no old content to keep. */
  #pour(): void {
    withOpen(this.#path, constants.O_WRONLY, (fd) => {
      for (const chunk of this.#draft.chunks()) writeAll(fd, chunk);
    });
  }
}

/** Not `throwIfNoEntry: false`, which on Node 24 also hides ENOTDIR. */
function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(toBytes(path));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Makes a rename survive a power cut, where the folder may be read and its file system can do that. */
function syncFolder(folder: string): void {
  succeeds(['EACCES', 'EINVAL', 'ENOTSUP'], () => withOpen(folder, 'r', fsyncSync));
}
