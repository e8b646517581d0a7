import { lstatSync } from 'node:fs';
import { toFsPath } from '@shellac/path';
import { succeeds } from '../file/errors.ts';
import { list, within } from '../file/listing.ts';

/** An entry of an archive, as its listing has it. */
export interface Member {
  name: string;
  isSymlink: boolean;
  /** False if it is known not to be a folder. */
  mayHold: boolean;
}

/** A `..` step in a listing of any layout. To take a blank for the start of a name errs on the safe side. */
const UPWARD = /(?:^|[\s/\\|*])(\.\.(?:[/\\].*)?)$/m;

/** How a long listing starts its lines. */
const MODE = /^[-bcdlps][-rwxsStT]{9}/;

export function refusal(action: string, fault: string, name: string): Error {
  return new Error(`Cannot ${action}: an entry must not ${fault}, got ${JSON.stringify(name)}`);
}

/** For a program that makes no symlinks, or makes them safely. */
export function checkNames(action: string, listing: string): void {
  const name = UPWARD.exec(listing)?.[1];
  if (name !== undefined) throw refusal(action, 'lead out of the folder', name);
}

/** Refuses members that would have a program write through a symlink that it has made. */
export function checkMembers(action: string, members: readonly Member[]): void {
  const stepsOf = (name: string) => name.split('/').filter((step) => step !== '' && step !== '.');
  const keysOf = (some: readonly Member[]) => some.map(({ name }) => stepsOf(name).join('/'));
  const leaves = new Set(keysOf(members.filter(({ mayHold }) => !mayHold)));
  const symlinks = new Set(keysOf(members.filter(({ isSymlink }) => isSymlink)));
  const seen = new Set<string>();
  for (const { name } of members) {
    if (name.split(/[/\\]/).includes('..')) throw refusal(action, 'lead out of the folder', name);
    let key = '';
    for (const step of stepsOf(name)) {
      if (leaves.has(key)) throw refusal(action, 'lie under a link or a file', name);
      key = key ? `${key}/${step}` : step;
    }
    if (symlinks.has(key) && seen.has(key)) throw refusal(action, 'have the name of a symlink', name);
    seen.add(key);
  }
}

/** Reads `7z l -slt`. */
export function sevenZipMembers(listing: string): Member[] {
  return listing
    .split(/^Path = /m)
    .slice(1)
    .map((record) => {
      const isSymlink = /^(Symbolic Link = .|(Mode|Attributes) = .*\bl[-rwxsStT]{9})/m.test(record);
      const [name = ''] = record.split('\n', 1);
      return { name, isSymlink, mayHold: !isSymlink && !/^Hard Link = ./m.test(record) };
    });
}

/** Reads `cpio -t`, whose names are exact, beside `cpio -tv`, which has the types. */
export function cpioMembers(action: string, short: string, long: string): Member[] {
  const [names = [], lines = []] = [short, long].map((listing) => listing.split('\n').slice(0, -1));
  // A line break could pass one entry off as two harmless ones.
  const odd = lines.findIndex((line, at) => !MODE.test(line) || MODE.test(names[at] ?? line));
  if (odd !== -1 || names.length !== lines.length) throw refusal(action, 'have a line break', names.at(odd) ?? '');
  return names.map((name, at) => ({ name, isSymlink: lines[at]?.[0] === 'l', mayHold: lines[at]?.[0] === 'd' }));
}

/** Refuses an unpacked tree in which a file has more names than the tree holds, and so one outside it. */
export function checkHardLinks(action: string, tree: string): void {
  const unseen = new Map<bigint, { name: string; count: bigint }>();
  const visit = (folder: string): void => {
    for (const { name, type } of list(folder)) {
      const path = within(folder, name);
      // Nothing was linked into a folder that we may not enter.
      if (type === 'directory') succeeds(['EACCES'], () => visit(path));
      else note(path);
    }
  };
  const note = (path: string): void => {
    const { ino, nlink } = lstatSync(toFsPath(path), { bigint: true });
    const count = (unseen.get(ino)?.count ?? nlink) - 1n;
    if (count > 0n) unseen.set(ino, { name: path.slice(tree.length + 1), count });
    else unseen.delete(ino);
  };
  visit(tree);
  for (const { name } of unseen.values()) throw refusal(action, 'be a hard link to a file outside the archive', name);
}
