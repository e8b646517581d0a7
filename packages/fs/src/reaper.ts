import { toBytes } from '@shellac/path';

// The path comes on stdin, which ends when we do. The dot keeps a final newline from being dropped.
const REAPER = 'path=$(cat; echo .) && rm -f -- "${path%.}" "${path%.}.d/new" && rmdir -- "${path%.}.d"';

/**
 * Has a draft's file removed, with any folder that conceals it, if this process dies before the returned function is called.
 *
 * A small shell does it, because a signal handler cannot run during synchronous work, or at all after SIGKILL.
 */
export function removeOnDeath(path: string): () => void {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const reaper = spawn('/bin/sh', ['-c', REAPER], {
    cwd: '/',
    env: { PATH: '/usr/bin:/bin' },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell the write is as safe, and only a killed one leaves its temporary file behind.
  reaper.on('error', () => {}).unref();
  reaper.stdin?.on('error', () => {}).write(toBytes(path));
  return () => {
    reaper.kill('SIGKILL');
    reaper.stdin?.destroy();
  };
}
