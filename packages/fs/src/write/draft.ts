import {
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { canonical, toFsPath } from '@shellac/path';
import { readChunk, withOpen, writeAll } from '../file/chunks.ts';
import { succeeds } from '../file/errors.ts';
import { within } from '../file/listing.ts';
import { removeOnDeath } from './reaper.ts';

/** Content up to this size waits in memory, so that its temporary file exists for only a moment. */
const MEMORY_BYTES = 1024 * 1024;

/** Where a draft may put its file. */
export interface Place {
  folder: string;
  /** The mode to create it with, less the umask. */
  mode: number;
}

export interface DraftFile {
  path: string;
  fd: number;
  place: Place;
}

/** The place for a draft that cannot lie beside its file. */
export function elsewhere(): Place {
  return { folder: canonical(process.env.TMPDIR || '/tmp') ?? '/tmp', mode: 0o600 };
}

/** `.NAME.RANDOM.new`, short enough for any file system. It need not be secret, if it is only ever created anew. */
export function draftName(folder: string, name: string): string {
  return within(folder, `.${[...name].slice(0, 56).join('')}.${Math.random().toString(36).slice(2)}.new`);
}

/** New content on its way to a file: in memory while it is small, and then in a temporary file. */
export class Draft {
  readonly #name: string;
  readonly #places: readonly Place[];
  #held: Uint8Array[] = [];
  #heldBytes = 0;
  #file: DraftFile | undefined;
  #dismissReaper: (() => void) | undefined;
  #kept = false;
  size = 0;

  /** The file, `.NAME.RANDOM.new`, goes in the first of the places that will take it. */
  constructor(name: string, places: readonly Place[]) {
    this.#name = name;
    this.#places = places;
  }

  write(bytes: Uint8Array): void {
    this.size += bytes.length;
    this.#heldBytes += bytes.length;
    if (this.#heldBytes <= MEMORY_BYTES) {
      // A copy, as the caller may fill its buffer again.
      this.#held.push(Buffer.from(bytes));
      return;
    }
    const { path, fd } = this.#spill();
    this.#dismissReaper ??= removeOnDeath(path);
    writeAll(fd, bytes);
  }

  get hasFile(): boolean {
    return this.#file !== undefined;
  }

  /** The temporary file, with all of the content. */
  get file(): DraftFile {
    return this.#spill();
  }

  /** Puts all of the content on the disk. */
  save(): DraftFile {
    const file = this.#spill();
    fsyncSync(file.fd);
    return file;
  }

  /** Ends the writing, so that the file can be lent to another program, which may even run it. */
  seal(): void {
    const file = this.#spill();
    this.#dismissReaper ??= removeOnDeath(file.path);
    const writer = file.fd;
    // The umask may have taken the right to read.
    succeeds(['EACCES'], () => {
      file.fd = openSync(toFsPath(file.path), constants.O_RDONLY | constants.O_NOFOLLOW);
      closeSync(writer);
    });
  }

  /** The content from `start` up to `end`. */
  *chunks(start = 0, end = this.size): Generator<Uint8Array, void> {
    if (!this.#file) {
      yield Buffer.concat(this.#held).subarray(start, end);
      return;
    }
    const { path, fd } = this.#spill();
    for (let position = start; position < end; ) {
      const chunk = readChunk(fd, position, end - position);
      if (chunk.length === 0) throw new Error(`Cannot read back ${path}: another process has cut it short`);
      position += chunk.length;
      yield chunk;
    }
  }

  /** Runs a step during which the file is the only whole copy, so that it outlives a failure or a kill. */
  keepDuring(step: () => void): void {
    this.#dismissReaper?.();
    this.#kept = true;
    step();
    this.#kept = false;
  }

  /** Runs a step with the file in a folder that only we can enter, so that nobody opens it whatever its mode is. */
  conceal(step: () => void): void {
    const { path } = this.#spill();
    const [folder, hidden] = [`${path}.d`, toFsPath(`${path}.d/new`)];
    mkdirSync(toFsPath(folder), 0o700);
    try {
      // The umask may have taken the right to enter.
      withOpen(folder, constants.O_DIRECTORY | constants.O_NOFOLLOW, (fd) => fchmodSync(fd, 0o700));
      renameSync(toFsPath(path), hidden);
      step();
      renameSync(hidden, toFsPath(path));
    } finally {
      rmSync(hidden, { force: true });
      rmdirSync(toFsPath(folder));
    }
  }

  dispose(): void {
    if (!this.#file) return;
    closeSync(this.#file.fd);
    if (!this.#kept) rmSync(toFsPath(this.#file.path), { force: true });
    this.#dismissReaper?.();
  }

  #spill(): DraftFile {
    this.#file ??= this.#create(0);
    writeAll(this.#file.fd, Buffer.concat(this.#held));
    this.#held = [];
    this.#heldBytes = 0;
    return this.#file;
  }

  #create(choice: number): DraftFile {
    const place = this.#places[choice] as Place;
    const path = draftName(place.folder, this.#name);
    try {
      return { path, place, fd: openSync(toFsPath(path), 'wx+', place.mode) };
    } catch (error) {
      if (choice + 1 === this.#places.length) throw error;
      return this.#create(choice + 1);
    }
  }
}
