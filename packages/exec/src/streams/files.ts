import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { concealError } from '@shellac/core/internal';
import { Replacement } from '@shellac/fs/internal';
import { canonical, toFsPath } from '@shellac/path';
import { shown } from '../command/command.ts';
import { type FileDestination, type FileSource, isFile, type RunOptions, writeAlike } from '../command/options.ts';
import { FILE_RULES, filesOf, isOwnStream, type Stage } from '../command/stage.ts';

type Name = 'input' | 'stdout' | 'stderr';

/** The files on this machine that the options of a job name. */
export class Files {
  readonly #options: RunOptions;
  readonly #open = new Map<Name, number | Replacement>();

  constructor(options: RunOptions) {
    this.#options = options;
  }

  /** Input comes first: if it is missing, no output has been emptied. */
  open(stages: readonly Stage[]): void {
    const [input, stdout, stderr] = [this.named('input'), this.named('stdout'), this.named('stderr')];
    const { read, emptied } = filesOf(stages, this.#options);
    const lost = read.find((each) => emptied.some((other) => this.#areOne(each, other)) && this.#stat(each)?.isFile());
    if (lost) refuse(FILE_RULES.kept, lost);
    // Two streams that go to one file must share their place in it.
    const isShared = stdout && stderr && this.#areOne(stdout, stderr);
    if (isShared && !writeAlike(stdout, stderr)) refuse(FILE_RULES.shared, stderr);
    // Opening one waits for its other end, and no timer or signal could end that.
    const pipe = [input, stdout, stderr].find((each) => each && !isOwnStream(each.file) && this.#stat(each)?.isFIFO());
    if (pipe) refuse('a named pipe must be given to < or > in a template', pipe);

    try {
      if (input) this.#open.set('input', openSync(toFsPath(this.pathOf(input)), 'r'));
      if (stdout) this.#open.set('stdout', this.#create(stdout));
      if (stderr) this.#open.set('stderr', (isShared ? this.#open.get('stdout') : undefined) ?? this.#create(stderr));
    } catch (error) {
      throw concealError(error as Error);
    }
  }

  /** The option, if it names a file on this machine. */
  named(name: Name): FileDestination | undefined {
    const option = this.#options[name];
    return isFile(option) && this.#isHere(option) ? option : undefined;
  }

  /** Whether stdout and stderr have turned out to be one file. */
  get isShared(): boolean {
    return this.#open.has('stdout') && this.#open.get('stdout') === this.#open.get('stderr');
  }

  pathOf({ file }: FileSource): string {
    const { cwd, host } = this.#options;
    return cwd === undefined || host || file === '' || file.startsWith('/') ? file : `${cwd}/${file}`;
  }

  /** There is none for an atomic file, which only {@link write} can reach. */
  descriptor(name: Name): number | undefined {
    const file = this.#open.get(name);
    return typeof file === 'number' ? file : undefined;
  }

  write(name: Name, chunk: Buffer): void {
    const file = this.#open.get(name);
    if (typeof file === 'number') writeFileSync(file, chunk);
    else file?.write(chunk);
  }

  /** Replaces the atomic files. */
  commit(): void {
    for (const file of new Set(this.#open.values())) if (typeof file === 'object') file.commit();
  }

  close(): void {
    for (const file of new Set(this.#open.values())) typeof file === 'object' ? file.dispose() : closeSync(file);
    this.#open.clear();
  }

  #create(destination: FileDestination): number | Replacement {
    const path = this.pathOf(destination);
    return destination.atomic ? new Replacement(path, {}) : openSync(toFsPath(path), destination.append ? 'a' : 'w');
  }

  #isHere({ local }: FileSource): boolean {
    return !this.#options.host || local === true;
  }

  #areOne(first: FileSource, second: FileSource): boolean {
    const identity = this.#identityOf(first);
    return identity !== undefined && identity === this.#identityOf(second);
  }

  /** What all the names of one regular file have in common, even before it exists. */
  #identityOf(source: FileSource): string | undefined {
    if (!this.#isHere(source)) return undefined;
    const stats = this.#stat(source);
    if (!stats) return canonical(this.pathOf(source), { allowMissing: 'last' });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  }

  #stat(source: FileSource) {
    try {
      return statSync(toFsPath(this.pathOf(source)), { bigint: true });
    } catch {
      // Opening it will tell why.
      return undefined;
    }
  }
}

function refuse(rule: string, { file }: FileSource): never {
  throw new Error(`Cannot run a command: ${rule}, got ${shown(file)}`);
}
