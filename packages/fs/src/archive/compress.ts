import { copyFileSync, createReadStream, fsyncSync, lstatSync, renameSync, statSync } from 'node:fs';
import { dirname, toFsPath } from '@shellac/path';
import { awaitsPath, changeFiles, REAL } from '../change/gate.ts';
import { withOpen } from '../file/chunks.ts';
import { naming } from '../file/errors.ts';
import { lstatIfPresent, statIfPresent } from '../file/inode.ts';
import { within } from '../file/listing.ts';
import { entryOf, isInside, resolved } from '../file/place.ts';
import { checkTarget, syncFolder } from '../write/replacement.ts';
import { sponge } from '../write/write.ts';
import { type ArchiveOptions, Archiver, formatOf } from './archiver.ts';
import { withStage } from './stage.ts';

/** What is to be packed, and where. */
interface Order {
  paths: readonly string[];
  /** The file to write. */
  draft: string;
  /** The name of its folder, which may lie among the paths, and is like no other name. */
  stage: string;
  /** The archive that is there already, if it has any content. */
  old: string | undefined;
  /** The names under which the paths would take in the archive. */
  oldNames: string[];
}

interface Packer {
  endings: string;
  program: string;
  argumentsFor(order: Order, archiver: Archiver): string[] | Promise<string[]>;
}

const PACKERS: readonly Packer[] = [
  tar('.tar.gz .tgz', '-z'),
  tar('.tar.bz2', '-j'),
  tar('.tar.xz', '-J'),
  tar('.tar.zst', '--zstd'),
  tar('.tar'),
  {
    endings: '.zip',
    program: 'zip',
    argumentsFor: ({ paths, draft, stage, old }) => [
      ...['-r', ...(old ? [old, '--out', draft] : [draft])],
      ...[...paths.map(plain), '-x', `*${stage}*`],
    ],
  },
  {
    endings: '.rar',
    program: 'rar',
    argumentsFor({ paths, draft, stage, old, oldNames }) {
      if (old) copyFileSync(old, draft);
      return ['a', `-x*${stage}*`, ...oldNames.map((name) => `-x${name}`), draft, ...paths.map(plain)];
    },
  },
];

/**
 * Packs files, and folders with all that they hold, under the names given. The archive's name chooses the program:
 * `tar` for `.tar`, `.tar.gz`, `.tgz`, `.tar.bz2`, `.tar.xz` and `.tar.zst`, which replaces an old archive, and `zip` or
 * `rar`, which add to one. A failure or a kill leaves the old archive.
 *
 * @throws RangeError if there is no path, or the name has another ending.
 * @throws ProgramError if the program fails, as `tar` does when a file changes while it is read.
 *
 * @shell fs_compress
 * @example
 * ```ts
 * writeFile('build/site/index.html', 'Hello\n');
 * await compress('site.tar.gz', ['site'], { cwd: 'build' });
 * glob('*.gz'); // => ['site.tar.gz']
 * ```
 */
export async function compress(archive: string, paths: readonly string[], options: ArchiveOptions = {}): Promise<void> {
  const { cwd } = options;
  const action = `make the archive ${archive}`;
  const { program, ending, argumentsFor } = formatOf(action, PACKERS, archive);
  if (paths.length === 0) throw new RangeError(`Cannot ${action}: it needs a path to pack, got none`);
  if (cwd === '' || paths.includes('')) throw new RangeError(`Cannot ${action}: a path must not be empty, got ""`);
  checkTarget(archive, undefined);
  const located = (path: string) => (cwd === undefined || path.startsWith('/') ? path : within(cwd, path));
  const plan = `pack ${paths.map(located).join(', ')} into ${archive}`;
  if ([dirname(archive), ...paths.map(located)].some((path) => awaitsPath(plan, path, options))) return;
  for (const path of paths.map(located)) naming(path, () => lstatSync(toFsPath(path)));
  naming(archive, () => statSync(toFsPath(dirname(archive))));

  const target = resolved(archive);
  const oldNames = paths.flatMap((path) => {
    const place = entryOf(located(path));
    return isInside(target, place) ? path.replace(/\/+$/, '') + target.slice(place.replace(/\/$/, '').length) : [];
  });
  const make = () =>
    withStage(dirname(target), async (folder, stage) => {
      const archiver = new Archiver(program, action, options);
      const draft = within(folder, `new${ending}`);
      const old = statIfPresent(target)?.size ? target : undefined;
      archiver.check(await archiver.run(await argumentsFor({ paths, draft, stage, old, oldNames }, archiver), cwd));
      await install(draft, target);
    });
  await changeFiles({ action: plan, file: archive, make }, options);
}

function tar(endings: string, ...flags: string[]): Packer {
  async function argumentsFor({ paths, draft, stage, oldNames }: Order, archiver: Archiver): Promise<string[]> {
    const start = ['-c', ...flags, '-f', draft, ...(oldNames.length > 0 ? [`--exclude=${stage}`] : [])];
    if (!(await archiver.ask(['--version'])).stdout.includes('GNU tar')) return [...start, ...paths.map(plain)];
    // Only this one can leave out a file without leaving out all of its name, and only it reads `\t` as a tab.
    const exact = ['--anchored', '--no-wildcards', ...oldNames.map((name) => `--exclude=${name}`)];
    return [...start, ...exact, '--no-unquote', '--', ...paths];
  }
  return { endings, program: 'tar', argumentsFor };
}

/** A path that is no option, and no list of names either. */
function plain(path: string): string {
  return /^[-@]/.test(path) ? `./${path}` : path;
}

async function install(draft: string, target: string): Promise<void> {
  // It takes a copy to keep the old file's rights and links.
  if (lstatIfPresent(target)) return sponge(target, createReadStream(draft), REAL);
  withOpen(draft, 'r', fsyncSync);
  naming(target, () => renameSync(toFsPath(draft), toFsPath(target)));
  syncFolder(dirname(target));
}
