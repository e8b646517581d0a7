import { symlinkSync } from 'node:fs';
import { toFsPath } from '@shellac/path';
import { readChunk, withOpen } from '../file/chunks.ts';
import { within } from '../file/listing.ts';
import type { Archiver } from './archiver.ts';
import { checkMembers, checkNames, cpioMembers, refusal, sevenZipMembers } from './members.ts';

/** An archive, and the place in which to unpack it. */
interface Site {
  /** Its absolute path. */
  archive: string;
  ending: string;
  /** A folder that is ours alone. */
  stage: string;
  /** An empty folder directly in that, for the content. */
  tree: string;
}

/**
 * How a program unpacks a format. An empty folder has no symlink to follow, so only the archive itself can lead the
 * program out. Where not every version of a program prevents that, it is first asked for a listing.
 */
interface Unpacker {
  endings: string;
  program: string;
  /** A program without this replaces a single file by its content. */
  unpack?(archiver: Archiver, site: Site): Promise<unknown>;
}

export const UNPACKERS: readonly Unpacker[] = [
  {
    endings: '.tar.gz .tar .tar.bz .tar.bz2 .tar.xz .tar.lzma .tar.zst .tar.Z .tgz .taz .tb2 .tbz .tbz2 .tlz .txz .cbt',
    program: 'tar',
    async unpack(tar, site) {
      // GNU tar finds every other compression by itself, but not a short archive of this one.
      const isLzma = withOpen(site.archive, 'r', (fd) => readChunk(fd, 0, 3)).toString('hex') === '5d0000';
      const flags = isLzma && /lz/.test(site.ending) ? ['--lzma'] : [];
      tar.check(await tar.run(['-x', ...flags, '-f', nameFor(site)], site.tree));
    },
  },
  { endings: '.zip .cbz .epub', program: 'unzip', unpack: unzip },
  {
    endings: '.7z .7z.001 .arj .cab .chm .deb .dmg .iso .lzh .msi .rpm .udf .wim .xar',
    program: '7z',
    async unpack(sevenZip, site) {
      const operands = ['-spd', '--', nameFor(site)];
      const listing = await sevenZip.ask(['l', '-slt', '-ba', ...operands], site.tree);
      if (listing.status !== 0 && listing.stdout.includes('Enter password')) {
        throw new Error(`Cannot ${sevenZip.action}: its names must not be encrypted, since they are checked first`);
      }
      checkMembers(sevenZip.action, sevenZipMembers(sevenZip.check(listing)));
      sevenZip.check(await sevenZip.run(['x', '-y', ...operands], site.tree));
    },
  },
  {
    endings: '.rar .cbr',
    program: 'unrar',
    async unpack(unrar, site) {
      const name = nameFor(site, /[*?]/);
      checkNames(unrar.action, unrar.check(await unrar.ask(['v', '-p-', '-c-', name], site.tree)).replace(name, ''));
      unrar.check(await unrar.run(['x', '-o+', ...(unrar.isAttended ? [] : ['-p-']), name], site.tree));
    },
  },
  { endings: '.cpio', program: 'cpio', unpack: unpackCpio },
  { endings: '.gz', program: 'gunzip' },
  { endings: '.bz2', program: 'bunzip2' },
  { endings: '.xz', program: 'unxz' },
  { endings: '.lzma', program: 'unlzma' },
  { endings: '.Z .z', program: 'uncompress' },
  { endings: '.ace .cba', program: 'unace', unpack: fromDos('.ace', 'v', ['x', '-y']) },
  { endings: '.arc', program: 'arc', unpack: fromDos('.arc', 'l', ['eo']) },
  {
    endings: '.exe',
    program: 'cabextract',
    unpack: async (cabextract, site) => cabextract.check(await cabextract.run([nameFor(site)], site.tree)),
  },
  {
    endings: '.zpaq',
    program: 'zpaq',
    async unpack(zpaq, site) {
      const name = nameFor(site, /[*?]/);
      checkNames(zpaq.action, zpaq.check(await zpaq.ask(['l', name], site.tree)).replace(name, ''));
      // It would otherwise write an absolute name where that leads.
      zpaq.check(await zpaq.run(['x', name, '-to', './'], site.tree));
    },
  },
];

/** The path to give a program: a symlink, if it would misread the real one. Only that has any further volumes beside it. */
function nameFor({ archive, stage, ending }: Site, special?: RegExp): string {
  if (archive.isWellFormed() && !special?.test(archive)) return archive;
  // The path of the stage may have the same characters.
  symlinkSync(toFsPath(archive), toFsPath(within(stage, `archive${ending}`)));
  return `../archive${ending}`;
}

async function unzip(archiver: Archiver, site: Site): Promise<void> {
  const name = nameFor(site, /[*?[\\]/);
  const listing = await archiver.ask(['-l', '-qq', name], site.tree);
  checkNames(archiver.action, listing.status === 1 ? listing.stdout : archiver.check(listing));
  // It would ask for a password on the terminal itself.
  const password = archiver.isAttended || !(await isEncrypted()) ? [] : ['-P', ''];
  const result = await archiver.run(['-o', ...password, name], site.tree);
  // Status 1 is for a mere oddity, such as the backslashes of Windows, but also for files that a wrong password left out.
  if (result.status !== 1 || (await isEncrypted()) !== false) archiver.check(result);

  /** BusyBox cannot tell, and its status 1 is a failure. */
  async function isEncrypted(): Promise<boolean | undefined> {
    const { stdout } = await archiver.ask(['-Z', '-s', name], site.tree);
    return stdout.startsWith('Archive:') ? /^(\S+ +){4}[TB]\S /m.test(stdout) : undefined;
  }
}

async function unpackCpio(cpio: Archiver, site: Site): Promise<void> {
  const source = ['-F', nameFor(site)];
  const listing = async (flags: string) => cpio.check(await cpio.ask([flags, ...source], site.tree));
  const members = cpioMembers(cpio.action, await listing('-it'), await listing('-itv'));
  checkMembers(cpio.action, members);
  // Not every cpio has this option, and some apply it to the targets of symlinks.
  const relative = members.some(({ name }) => name.startsWith('/')) ? ['--no-absolute-filenames'] : [];
  cpio.check(await cpio.run(['-idu', ...relative, ...source], site.tree));
}

/** For a program that has room only for a short path, and knows its format by one ending. */
function fromDos(ending: string, list: string, flags: string[]): NonNullable<Unpacker['unpack']> {
  return async (archiver, site) => {
    const name = nameFor({ ...site, ending }, /^/);
    const listing = archiver.check(await archiver.ask([list, `archive${ending}`], site.stage));
    checkNames(archiver.action, listing);
    const absolute = /(?:^|[\s|*])([/\\].*)/m.exec(listing)?.[1];
    if (absolute !== undefined) throw refusal(archiver.action, 'have an absolute name', absolute);
    archiver.check(await archiver.run([...flags, name], site.tree));
  };
}
