import { readFileSync } from 'node:fs';
import { basename, fromBytes } from '@shellac/path';
import { dispatch } from './dispatch.ts';
import { processHost } from './io/descriptor.ts';
import { findCommand } from './registry.ts';

/** The operands as they were given. Node puts U+FFFD for bytes that are not UTF-8, but Linux keeps the originals. */
function exactWords(): string[] {
  const words = process.argv.slice(2);
  if (process.platform !== 'linux' || !words.some((word) => word.includes('\ufffd'))) return words;
  return fromBytes(readFileSync('/proc/self/cmdline'))
    .split('\0')
    .slice(-words.length - 1, -1);
}

// A symlink named after a command runs that command.
const calledAs = basename(process.argv[1] ?? '');

dispatch([...(findCommand(calledAs) ? [calledAs] : []), ...exactWords()], processHost()).then((status) => {
  if (status !== undefined) process.exitCode = status;
});
