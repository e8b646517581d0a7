import { fromBytes } from '@shellac/path';

/** The status of `getent` for a key that its database lacks. */
const NOT_FOUND = 2;

/** The name of a user, or the uid if there is none. Node can look up only the current user, so `getent` does others. */
export function userName(uid: number): string {
  // Bun calls a user who has no name whatever `USER` says.
  return (uid === process.geteuid?.() && !process.versions.bun ? ownName() : otherName(uid)) ?? String(uid);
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
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal, stdout, error } = spawnSync('getent', ['passwd', String(uid)]);
  if (status === 0) return fromBytes(stdout).split(':', 1)[0];
  if (status === NOT_FOUND) return undefined;
  const outcome = error?.message ?? signal ?? `status ${status}`;
  throw new Error(`Cannot name the user ${uid}: getent must be installed and working, got ${outcome}`);
}
