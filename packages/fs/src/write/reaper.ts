import { dismiss } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';

// Its stdin ends when we do. The path is in octal, as it may be any bytes, and the dot keeps a final newline.
const AWAIT_DEATH = 'path=$(printf "$1.") && path=${path%.} && cat';

const REMOVALS = {
  file: 'rm -f -- "$path" "$path.d/new" && rmdir -- "$path.d"',
  // A program may still be filling it, and may have made read-only folders.
  folder: '{ rm -rf -- "$path" || { sleep 1; chmod -R u+rwx -- "$path"; rm -rf -- "$path"; }; }',
};

/**
 * Has a draft's file removed, with any folder that conceals it, or else a whole folder, if this process dies before the
 * returned function is called.
 *
 * A small shell does it, because a signal handler cannot run during synchronous work, or at all after SIGKILL.
 */
export function removeOnDeath(path: string, kind: keyof typeof REMOVALS = 'file'): () => void {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const octal = Array.from(toBytes(path), (byte) => `\\${byte.toString(8)}`).join('');
  const reaper = spawn('/bin/sh', ['-c', `${AWAIT_DEATH} && ${REMOVALS[kind]}`, 'sh', octal], {
    cwd: '/',
    env: { PATH: '/usr/bin:/bin' },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell the write is as safe, and only a killed one leaves its temporary file behind.
  reaper.on('error', () => {}).unref();
  return () => dismiss(reaper);
}
