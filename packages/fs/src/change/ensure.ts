import { mkdirSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { basename, dirname, stripTrailingSlash, toFsPath } from '@shellac/path';
import { asBytes, holdsExactly } from '../file/chunks.ts';
import { naming, succeeds, systemError } from '../file/errors.ts';
import { lstatIfPresent, statIfPresent } from '../file/inode.ts';
import { linkTarget, makeParents } from '../file/place.ts';
import { Draft, draftName, elsewhere } from '../write/draft.ts';
import { checkTarget, Replacement } from '../write/replacement.ts';
import { type Content, piecesOf } from '../write/write.ts';
import { type DraftCheck, judge } from './check.ts';
import { editFile } from './edit.ts';
import { changeFiles, type FileChange } from './gate.ts';
import { Preview } from './preview.ts';
import { type Attributes, giveRights, type Rights, rightsOf, unmet } from './rights.ts';

/** Options of {@link ensureDir}. */
export interface EnsureDirOptions extends Attributes, ChangeOptions {}

/** Options of {@link ensureFile}. */
export interface EnsureFileOptions extends Attributes, ChangeOptions {
  /** What the new content must pass before it replaces the file. The same content is not checked, nor any in a dry run. */
  check?: DraftCheck | undefined;
}

/**
 * Sees to it that a folder exists and has the given attributes, and tells whether that changed anything. Missing
 * parents are made with the default ones. A symlink to a folder counts as that folder.
 *
 * @throws Node's error with the code `EEXIST` if something else has the name.
 *
 * @shell fs_ensure_dir
 * @example
 * ```ts
 * ensureDir('srv/app/secrets', { mode: 0o700 }); // => true
 * ensureDir('srv/app/secrets', { mode: 0o700 }); // => false
 * ```
 */
export function ensureDir(path: string, options: EnsureDirOptions = {}): boolean {
  if (path === '') throw systemError('ENOENT', 'mkdir', path);
  const action = `make the folder ${path}`;
  const entry = lstatIfPresent(stripTrailingSlash(path));
  const old = entry && statIfPresent(path);
  if (entry && !old?.isDirectory()) throw systemError('EEXIST', 'mkdir', path);
  const rights = rightsOf(action, options);
  if (!rights) return true;
  const wanted = unmet(options, rights, old);
  if (old) {
    const make = () => giveRights(path, old, rights);
    if (wanted) changeFiles({ action: `give ${path} ${wanted}`, file: path, make }, options);
    return wanted !== '';
  }

  const make = (): void => {
    makeParents(path);
    const mode = rights.mode === undefined ? 0o777 : rights.mode & 0o700;
    // Another process may have been quicker.
    naming(path, () => succeeds(['EEXIST'], () => mkdirSync(toFsPath(path), mode)));
    const made = statSync(toFsPath(path));
    if (!made.isDirectory()) throw systemError('EEXIST', 'mkdir', path);
    if (wanted) giveRights(path, made, rights);
  };
  changeFiles({ action: wanted ? `${action} with ${wanted}` : action, file: path, make }, options);
  return true;
}

/**
 * Sees to it that a file has some content and the given attributes, and tells whether that changed anything. Other
 * content is replaced as by {@link writeFile}, and missing folders are made.
 *
 * @throws Whatever `check` throws, or a `ProgramError` with what its program has said. The file then stays as it was.
 *
 * @shell fs_ensure_file
 * @example
 * ```ts
 * const check = (draft: string) => JSON.parse(readFile(draft));
 * ensureFile('etc/app.json', '{"port":80}\n', { mode: 0o640, check }); // => true
 * ensureFile('etc/app.json', '{"port":80}\n', { mode: 0o640, check }); // => false
 * ensureFile('etc/app.json', '{"port":\n', { check }); // throws SyntaxError
 * ```
 */
export function ensureFile(path: string, data: Content, options: EnsureFileOptions = {}): boolean {
  const action = `write ${path}`;
  checkRegular(action, path, options);
  // Pieces are taken before the lock, as they may come from an edit, and kept away from a file that may need no change.
  const taken = new Draft(basename(path), [elsewhere()]);
  try {
    const whole = typeof data === 'string' || data instanceof Uint8Array ? asBytes(data) : undefined;
    if (!whole) for (const piece of piecesOf(data)) taken.write(asBytes(piece));
    const rights = rightsOf(action, options);
    const content = () => (whole ? [whole] : taken.chunks());
    return !rights || editFile(path, options, () => planFile(action, path, content, rights, options));
  } finally {
    taken.dispose();
  }
}

/** As {@link ensureFile}, for content that `revise` makes from the old while the file is locked, if it is to change. */
export function editContent(
  action: string,
  path: string,
  revise: () => Uint8Array | undefined,
  options: ChangeOptions & Pick<EnsureFileOptions, 'check'>,
): boolean {
  return editFile(path, options, () => {
    const bytes = revise();
    if (bytes) checkRegular(action, path, {});
    return bytes && planFile(action, path, () => [bytes], {}, options);
  });
}

/**
 * Sees to it that `link` is a symlink to `target`, and tells whether that changed anything. Another link, even a
 * dangling one, is replaced in one step, so the name is never missing. Missing folders are made.
 *
 * @param target - It is stored as it is, so a relative one starts at the link's folder. It need not exist.
 * @throws Error with the code `EEXIST` if a real file or folder has the name.
 *
 * @shell fs_ensure_symlink
 * @example
 * ```ts
 * ensureSymlink('app/current', 'releases/41'); // => true
 * ensureSymlink('app/current', 'releases/42'); // => true
 * ensureSymlink('app/current', 'releases/42'); // => false
 * ```
 */
export function ensureSymlink(link: string, target: string, options: ChangeOptions = {}): boolean {
  if (link === '' || target === '') throw new RangeError('Cannot make a symlink: the names must not be empty, got ""');
  const name = stripTrailingSlash(link);
  if (currentTarget(name) === target) return false;
  changeFiles({ action: `link ${name} to ${target}`, entries: [name], make: () => placeLink(name, target) }, options);
  return true;
}

function checkRegular(action: string, path: string, { mode }: Attributes): void {
  if (checkTarget(path, mode)?.isFile() !== false) return;
  throw new Error(`Cannot ${action}: it must be a regular file, got a device, a FIFO or a socket`);
}

function planFile(
  action: string,
  path: string,
  content: () => Iterable<Uint8Array>,
  rights: Rights,
  options: EnsureFileOptions,
): FileChange | undefined {
  const { check } = options;
  const old = statIfPresent(path);
  const wanted = unmet(options, rights, old);
  if (old && holdsExactly(path, content())) {
    return wanted
      ? { action: `give ${path} ${wanted}`, file: path, make: () => giveRights(path, old, rights) }
      : undefined;
  }
  return {
    action: `${action}${wanted && ` with ${wanted}`}${check ? ', if it passes its check' : ''}`,
    file: path,
    diff: () => Preview.of(path, content(), rights),
    make() {
      const judged = check && ((draft: string) => judge(path, draft, check));
      new Replacement(path, { ...rights, check: judged, managesMode: rights.mode !== undefined }).fill(content());
    },
  };
}

function currentTarget(link: string): string | undefined {
  const stats = lstatIfPresent(link);
  if (!stats) return undefined;
  if (stats.isSymbolicLink()) return linkTarget(link);
  const got = stats.isDirectory() ? 'folder' : 'file';
  const message = `Cannot link ${JSON.stringify(link)}: only another symlink is replaced, got a ${got}`;
  throw Object.assign(new Error(message), { code: 'EEXIST', path: link });
}

function placeLink(link: string, target: string): void {
  makeParents(link);
  naming(link, () => {
    if (succeeds(['EEXIST'], () => symlinkSync(toFsPath(target), toFsPath(link)))) return;
    // The name may have been taken since it was looked at.
    if (currentTarget(link) === target) return;
    const draft = toFsPath(draftName(dirname(link), basename(link)));
    symlinkSync(toFsPath(target), draft);
    try {
      renameSync(draft, toFsPath(link));
    } catch (error) {
      rmSync(draft);
      throw error;
    }
  });
}
