import { constants, fstatSync, mkdirSync } from 'node:fs';
import { dirname, exists, isDirectory, toFsPath } from '@shellac/path';
import { awaitsPath, changeFiles } from '../change/gate.ts';
import { withOpen } from '../file/chunks.ts';
import { codeOf, systemError } from '../file/errors.ts';
import { statIfPresent } from '../file/inode.ts';
import { list, within } from '../file/listing.ts';
import { entryOf, makeParents, resolved } from '../file/place.ts';
import { type ArchiveOptions, Archiver, formatOf } from './archiver.ts';
import { checkHardLinks } from './members.ts';
import { merge, relocate, unlock } from './merger.ts';
import { withStage } from './stage.ts';
import { UNPACKERS } from './unpackers.ts';

/** Options of {@link extract}. */
export interface ExtractOptions extends ArchiveOptions {
  /**
   * How many leading folders to drop from each name, not counting a `./`. It is an error if that would drop a file too.
   */
  strip?: number | undefined;
}

/**
 * Unpacks an archive into the current folder, or `cwd`, and keeps it. The end of its name chooses the program, such as
 * `tar`, `unzip` or `7z`. Nothing is written outside the folder, and a failure leaves it as it was. Files that are there
 * are replaced. A folder that is not there yet appears whole, or not at all.
 *
 * A single compressed file, such as `app.log.gz`, is instead replaced by its content where it lies.
 *
 * @throws RangeError if the name has no known ending.
 * @throws ProgramError if the program fails.
 * @throws Error if an entry would leave the folder, or a file would replace a folder or the reverse.
 *
 * @shell fs_extract
 * @example
 * ```ts
 * writeFile('app-1.2/bin/start', 'echo started\n');
 * await compress('app.tar.gz', ['app-1.2']);
 * await extract('app.tar.gz', { cwd: 'releases/1.2', strip: 1 });
 * readFile('releases/1.2/bin/start'); // => 'echo started\n'
 * ```
 */
export async function extract(archive: string, options: ExtractOptions = {}): Promise<void> {
  const { cwd = '.', strip = 0 } = options;
  const action = `extract ${archive}`;
  const { program, ending, unpack } = formatOf(action, UNPACKERS, archive);
  if (cwd === '') throw new RangeError(`Cannot ${action}: the folder must have a name, got ""`);
  if (!Number.isInteger(strip) || strip < 0 || (strip > 0 && !unpack)) {
    const rule = unpack ? 'a whole number' : '0 for a single file';
    throw new RangeError(`Cannot ${action}: the number of folders to strip must be ${rule}, got ${strip}`);
  }
  const plan = unpack ? `${action} into ${cwd}` : `${action} as ${archive.slice(0, -ending.length)}`;
  if (awaitsPath(plan, archive, options)) return;
  checkArchive(action, archive);
  const archiver = new Archiver(program, action, options);
  if (!unpack) {
    const make = async () => archiver.check(await archiver.run([entryOf(archive)]));
    return void (await changeFiles({ action: plan, entries: [archive], make }, options));
  }

  if (statIfPresent(cwd)?.isDirectory() === false) throw systemError('ENOTDIR', 'chdir', cwd);
  const [source, root] = [entryOf(archive), resolved(cwd)];
  const make = () =>
    withStage(nearestFolder(root), async (stage) => {
      const tree = newFolder(stage, 'tree');
      await unpack(archiver, { archive: source, ending, stage, tree });
      checkHardLinks(action, tree);
      deliver(action, foldersAt(action, tree, strip), stage, root);
    });
  await changeFiles({ action: plan, file: cwd, make }, options);
}

function checkArchive(action: string, archive: string): void {
  const stats = withOpen(archive, constants.O_RDONLY | constants.O_NONBLOCK, (fd) => fstatSync(fd));
  if (stats.isDirectory()) throw systemError('EISDIR', 'read', archive);
  // A pipe could give the program something other than what it has listed, and tar takes an empty file for an archive.
  if (!stats.isFile() || stats.size === 0) throw new Error(`Cannot ${action}: it must be a file that is not empty`);
}

function nearestFolder(path: string): string {
  return isDirectory(path) ? path : nearestFolder(dirname(path));
}

function newFolder(stage: string, name: string): string {
  mkdirSync(toFsPath(within(stage, name)));
  return within(stage, name);
}

/** The folders that lie so deep in a tree. */
function foldersAt(action: string, tree: string, depth: number): string[] {
  let folders = [tree];
  for (let level = 0; level < depth && folders.length > 0; level++) {
    folders = folders.flatMap((folder) => {
      unlock(folder);
      return list(folder).flatMap(({ name, type }) => {
        if (type === 'directory') return within(folder, name);
        // The tar of macOS puts the attributes of a folder beside it.
        if (name.startsWith('._')) return [];
        const lost = JSON.stringify(within(folder, name).slice(tree.length + 1));
        throw new Error(`Cannot ${action}: each file must lie in ${depth} or more folders to strip, got ${lost}`);
      });
    });
  }
  return folders;
}

/** Puts the content of the trees in the folder. A new one is made in one step, unless another process is quicker. */
function deliver(action: string, trees: readonly string[], stage: string, root: string): void {
  if (exists(root)) return void merge(action, trees, root);
  const whole = (trees.length === 1 && trees[0]) || newFolder(stage, 'whole');
  if (trees.length > 1) merge(action, trees, whole);
  makeParents(root);
  try {
    relocate(whole, root);
  } catch (error) {
    if (!['ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '')) throw error;
    merge(action, [whole], root);
  }
}
