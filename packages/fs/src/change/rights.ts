import { chmodSync, chownSync, type Stats } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { toFsPath } from '@shellac/path';
import { naming } from '../file/errors.ts';
import { PERMISSION_BITS, SET_ID_BITS } from '../file/inode.ts';
import { idOf } from '../file/owner.ts';
import { awaits } from './gate.ts';

/** Who is to own a file or a folder, and who may use it. What is left out stays as it is, or gets the default. */
export interface Attributes {
  /** The permissions, such as `0o640`. The umask does not apply. */
  mode?: number | undefined;
  /** A user's name or uid. */
  owner?: string | number | undefined;
  /** A group's name or gid. */
  group?: string | number | undefined;
}

/** Attributes as the system knows them. */
export interface Rights {
  mode?: number | undefined;
  uid?: number | undefined;
  gid?: number | undefined;
}

export function checkMode(action: string, mode: number | undefined): void {
  if (mode === undefined || (mode & PERMISSION_BITS) === mode) return;
  throw new RangeError(`Cannot ${action}: the mode must be from 0 to 0o7777, got ${mode}`);
}

/** Looks up the names. It gives nothing in a dry run, if an earlier step has yet to make the user or the group. */
export function rightsOf(action: string, options: Attributes & ChangeOptions): Rights | undefined {
  const { mode, owner, group } = options;
  checkMode(action, mode);
  const rights: Rights = { mode };
  for (const [field, kind, name] of [
    ['uid', 'user', owner],
    ['gid', 'group', group],
  ] as const) {
    if (name === undefined) continue;
    rights[field] = idOf(kind, name);
    if (rights[field] !== undefined) continue;
    if (awaits(action, `${kind} ${name}`, options)) return undefined;
    throw new Error(`Cannot ${action}: the ${kind} must exist, got ${JSON.stringify(name)}`);
  }
  return rights;
}

/** What a file ends with. As with `chown`, a program that changes hands loses set-ID bits that were not asked for. */
export function rightsAfter(old: Stats, { mode, uid = old.uid, gid = old.gid }: Rights) {
  const lost = old.isFile() && (uid !== old.uid || gid !== old.gid) ? SET_ID_BITS : 0;
  return { mode: mode ?? old.mode & PERMISSION_BITS & ~lost, uid, gid };
}

/** Names the attributes that a path does not have yet: `mode 0640, owner www`. It is empty if there are none. */
export function unmet({ owner, group }: Attributes, { mode, uid, gid }: Rights, old: Stats | undefined): string {
  return [
    mode !== undefined && mode !== (old && old.mode & PERMISSION_BITS) && `mode ${mode.toString(8).padStart(4, '0')}`,
    uid !== undefined && uid !== old?.uid && `owner ${owner}`,
    gid !== undefined && gid !== old?.gid && `group ${group}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** On the way, nobody has a right that they had neither before nor after. */
export function giveRights(path: string, old: Stats, rights: Rights): void {
  const { mode, uid, gid } = rightsAfter(old, rights);
  const file = toFsPath(path);
  naming(path, () => {
    if (uid !== old.uid || gid !== old.gid) {
      chmodSync(file, old.mode & mode);
      try {
        chownSync(file, uid, gid);
      } catch (error) {
        chmodSync(file, old.mode & PERMISSION_BITS);
        throw error;
      }
    }
    chmodSync(file, mode);
  });
}
