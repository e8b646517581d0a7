import { fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs';
import { withOpen } from '../file/chunks.ts';
import { succeeds } from '../file/errors.ts';
import { PERMISSION_BITS, SET_ID_BITS } from '../file/inode.ts';
import type { Draft } from './draft.ts';

const GROUP_BITS = 0o070;
const OTHER_BITS = 0o007;

// Node has no calls for ACLs or extended attributes, so GNU ls finds the first and GNU cp copies both. They are given
// descriptors, which need not be UTF-8 and cannot be swapped for a symlink. Others' programs refuse these options.
const FILES = '/dev/fd/3 /dev/fd/4';
const LIST = `ls -nU --dereference ${FILES}`;
const COPY = `cp --attributes-only ${FILES} --preserve`;
/** It names every attribute, an ACL too, and so can at least show that there is nothing to copy. */
const NAME_ALL = `exec getfattr --absolute-names --match=- ${FILES}`;

type Owner = Pick<Stats, 'uid' | 'gid'>;

/** What a draft is known to have of another file's ACL and extended attributes, of which a label is one. */
interface Carried {
  /** It has the same ACL, or like the file none. */
  acl: boolean;
  extended: boolean;
  /** The file is known to have an ACL. */
  hadAcl: boolean;
}

/**
 * Gives a draft the ACL and extended attributes of the file that it is to replace, an owner and a mode. If any of
 * that cannot be done it says so, and the draft stays private.
 */
export function takeOver(draft: Draft, path: string, owner: Owner, mode: number): boolean {
  if (!giveOwner(draft.file.fd, owner)) return false;
  let isWhole = false;
  // A file that may be written but not read does not show its attributes.
  succeeds(['EACCES'], () =>
    carry(path, draft, ({ acl, extended }) => {
      isWhole = acl && extended;
      return isWhole ? mode : 0o600;
    }),
  );
  return isWhole;
}

/**
 * Makes a draft as like a file as it can be. Where it falls short, it gives nobody but us a right that the file did not.
 *
 * @param mode - In place of the file's own.
 */
export function imitate(draft: Draft, path: string, model: Owner & { mode: number }, mode?: number): void {
  const { fd } = draft.file;
  const hasOwner = giveOwner(fd, model);
  const hasGroup = hasOwner || giveOwner(fd, { uid: fstatSync(fd).uid, gid: model.gid });
  carry(path, draft, ({ acl, hadAcl }) => {
    // Set-ID bits would lend out our rights.
    const bits = model.mode & PERMISSION_BITS & ~(hasOwner ? 0 : SET_ID_BITS);
    if (mode !== undefined || (acl && hasGroup)) return mode ?? bits;
    // The group's bits may be the mask of an ACL or be meant for another group, and an ACL may have shut somebody out.
    const common = hadAcl ? 0 : bits & (bits >> 3) & OTHER_BITS;
    return (bits & ~(GROUP_BITS | OTHER_BITS)) | (common << 3) | common;
  });
}

/** Gives each file and folder of a copy, which is `new` in `stage`, its original's ACL and attributes, if cp can. */
export function carryAll(original: string, stage: string): void {
  withOpen(original, 'r', (source) => {
    const from = fstatSync(source).isDirectory() ? '-RP /dev/fd/3/.' : '/dev/fd/3';
    const script = `exec cp -T --attributes-only --preserve=mode,xattr ${from} /dev/fd/4/new`;
    withOpen(stage, 'r', (folder) => runOn(script, source, folder));
  });
}

function giveOwner(fd: number, { uid, gid }: Owner): boolean {
  const now = fstatSync(fd);
  return (now.uid === uid && now.gid === gid) || succeeds(['EPERM', 'EINVAL'], () => fchownSync(fd, uid, gid));
}

/** Copies what it can, and then sets the mode. This comes last, as a write or a new owner clears set-ID bits. */
function carry(path: string, draft: Draft, modeFor: (carried: Carried) => number): void {
  const { fd } = draft.file;
  withOpen(path, 'r', (source) => {
    const first = listAround(`${LIST} && exec ${COPY}=xattr`, source, fd);
    if (!first.succeeded && areBare(source, fd)) {
      return fchmodSync(fd, modeFor({ acl: true, extended: true, hadAcl: false }));
    }
    const [hadAcl = false, inheritedAcl] = first.acls;
    const finish = (acl: boolean) => fchmodSync(fd, modeFor({ acl, extended: first.succeeded, hadAcl }));
    if (!hadAcl && !inheritedAcl) return finish(inheritedAcl === false);
    // An ACL comes only with the old mode, which may be wider than the new. Some versions of cp also set the mode
    // first, and leave in place an ACL that the draft got from its folder.
    draft.conceal(() => {
      const { succeeded, acls } = listAround(`${COPY}=mode && exec ${LIST}`, source, fd);
      finish(succeeded && acls[1] === hadAcl);
    });
  });
}

/** Runs a script that lists the two files, and tells which of them have an ACL. */
function listAround(script: string, source: number, draft: number): { succeeded: boolean; acls: boolean[] } {
  const { status, stdout } = runOn(script, source, draft);
  return { succeeded: status === 0, acls: (stdout?.match(/^\S+/gm) ?? []).map((mode) => mode.endsWith('+')) };
}

function areBare(source: number, draft: number): boolean {
  const { status, stdout } = runOn(NAME_ALL, source, draft);
  return status === 0 && stdout === '';
}

function runOn(script: string, source: number, draft: number): { status: number | null; stdout: string | null } {
  return process.getBuiltinModule('node:child_process').spawnSync('/bin/sh', ['-c', script], {
    cwd: '/',
    // The caller's PATH may hold another cp, such as that of the speedrun kit.
    env: { PATH: '/usr/bin:/bin:/run/current-system/sw/bin' },
    stdio: ['ignore', 'pipe', 'ignore', source, draft],
    encoding: 'latin1',
  });
}
