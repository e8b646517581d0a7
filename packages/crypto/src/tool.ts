import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { ProgramResult, WaitOptions } from '@shellac/core';

/** Options of a call that runs `openssl` or `ssh-keyscan`. */
export interface ToolOptions extends WaitOptions {}

/** Why a program failed, in its own words if it had any. */
export function complaintOf(program: string, { status, stderr }: Pick<ProgramResult, 'status' | 'stderr'>): string {
  return stderr.trim() || `${program} ended with status ${status}`;
}

const folders = /* @__PURE__ */ new Set<string>();

/** The folder is removed when `use` ends, or when the process exits before that. */
export async function inPrivateFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'shellac-'));
  // One listener serves them all, since Node warns of more than ten.
  if (folders.size === 0) process.on('exit', removeAll);
  folders.add(folder);
  try {
    // The umask may have taken the owner's own permissions away.
    chmodSync(folder, 0o700);
    return await use(folder);
  } finally {
    remove(folder);
  }
}

function remove(folder: string): void {
  folders.delete(folder);
  if (folders.size === 0) process.off('exit', removeAll);
  rmSync(folder, { recursive: true, force: true });
}

function removeAll(): void {
  for (const folder of folders) remove(folder);
}
