import { existsSync, readFileSync } from 'node:fs';
import { vi } from 'vitest';
import { scratch } from './scratch.ts';

/** What follows the arguments of a call in the log. */
const END = '\x01';

/**
 * Puts a shell script first on `PATH` under a program's name until the test ends. The function that it returns gives
 * the arguments of each call so far.
 */
export function fakeProgram(name: string, body = ''): () => string[][] {
  // A call is noted in one write, so that two at once do not run into each other.
  const folder = scratch({ [name]: `#!/bin/sh\nprintf '%s\\0' "$@" '${END}' >>"$0.calls"\n${body}\n` });
  const log = `${folder}/${name}.calls`;
  vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
  // A child's PATH starts with Node's folder, where the real program may be too.
  vi.stubEnv('FAKE_PATH', [folder, process.env.FAKE_PATH].filter(Boolean).join(':'));
  const calls = () => (existsSync(log) ? readFileSync(log, 'utf8').split(`${END}\0`).slice(0, -1) : []);
  return () => calls().map((call) => call.split('\0').slice(0, -1));
}
