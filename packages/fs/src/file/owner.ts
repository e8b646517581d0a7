import { fromBytes } from '@shellac/path';

/** The status of `getent` for a key that its database lacks. */
const NOT_FOUND = 2;

/** To `chown`, the next means "as it is". */
const MAX_ID = 2 ** 32 - 2;

/** The name of a user, or the uid if there is none. Node can look up only the current user, so `getent` does others. */
export function userName(uid: number): string {
  // Bun calls a user who has no name whatever `USER` says.
  return (uid === process.geteuid?.() && !process.versions.bun ? ownName() : otherName(uid)) ?? String(uid);
}

/** The number of a user or a group, if there is one by that name. Digits are the number itself. */
export function idOf(kind: 'user' | 'group', name: string | number): number | undefined {
  const text = String(name);
  if (/^\d+$/.test(text) && Number(text) <= MAX_ID) return Number(text);
  // getent would take these for an option, a number, or a call for all entries.
  if (typeof name === 'number' || /^(\d*$|[-+\s])/.test(text)) {
    throw new RangeError(
      `Cannot find a ${kind}: it must be a name or a number from 0 to ${MAX_ID}, got ${JSON.stringify(name)}`,
    );
  }
  const id = lookUp(`find the ${kind} ${text}`, kind === 'user' ? 'passwd' : 'group', text)?.[2];
  return id === undefined ? undefined : Number(id);
}

function ownName(): string | undefined {
  try {
    return fromBytes(process.getBuiltinModule('node:os').userInfo({ encoding: 'buffer' }).username);
  } catch (error) {
    const { info, code } = error as { info?: { code?: string }; code?: string };
    if ((info?.code ?? code) === 'ENOENT') return undefined;
    throw error;
  }
}

function otherName(uid: number): string | undefined {
  return lookUp(`name the user ${uid}`, 'passwd', String(uid))?.[0];
}

/** The fields of an entry in one of the system's databases. */
function lookUp(action: string, database: string, key: string): string[] | undefined {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal, stdout, error } = spawnSync('getent', [database, key]);
  if (status === 0) return fromBytes(stdout).split(':');
  if (status === NOT_FOUND) return undefined;
  const outcome = error?.message ?? signal ?? `status ${status}`;
  throw new Error(`Cannot ${action}: getent must be installed and working, got ${outcome}`);
}
