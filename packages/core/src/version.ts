import type { SpawnOptions, SpawnSyncOptionsWithStringEncoding } from 'node:child_process';

const TIMEOUT_MS = 5000;
const MAX_OUTPUT_BYTES = 1024 * 1024;

/** The lookbehind keeps a long run of digits from being tried at each of them. */
const VERSION = /(?<!\d)\d+\.\d+(?:\.\d+)?/;

/** The first version number that a program prints, when asked in each of the usual ways in turn. */
export function versionOf(program: string): string | undefined {
  for (const question of ['--version', 'version', '-version']) {
    const version = VERSION.exec(ask(program, question))?.[0];
    if (version) return version;
  }
  return undefined;
}

function ask(program: string, question: string): string {
  // Loading node:child_process takes milliseconds, and most requirements name no version.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const options: SpawnSyncOptionsWithStringEncoding & Pick<SpawnOptions, 'detached'> = {
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'latin1',
    timeout: TIMEOUT_MS,
    maxBuffer: MAX_OUTPUT_BYTES,
    killSignal: 'SIGKILL',
    // In a session of its own it cannot prompt at the terminal, and can be ended with all that it starts.
    detached: true,
  };
  const { pid, error, stdout, stderr } = spawnSync(program, [question], options);
  if (error && pid) killGroup(pid);
  return [stdout, stderr].join('\n');
}

function killGroup(leader: number): void {
  try {
    process.kill(-leader, 'SIGKILL');
  } catch {
    // It left nothing running.
  }
}
