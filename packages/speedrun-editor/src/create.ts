import { closeSync, openSync } from 'node:fs';
import { appendFile, withEditLock } from '@shellac/fs';
import { toFsPath } from '@shellac/path';

/**
 * Creates a file. Testing that the name is free and taking it are one step.
 *
 * @throws Node's `EEXIST` error if anything has that name, even a dangling symlink.
 *
 * @shell speedrun_cled
 * @example
 * ```ts
 * cled('motd', 'Welcome\n');
 * cled('motd', 'Go away\n'); // throws Error
 * head('motd'); // => ['Welcome']
 * ```
 */
export function cled(path: string, content: string | Uint8Array): void {
  create(path, content, 0o666);
}

/**
 * Creates an executable file that holds a `#!` line, as {@link cled} does.
 *
 * @param interpreter - A program and any arguments. One without a slash is looked up through `env`, with `-S` if it
 * has arguments, since Linux would take them for a part of its name.
 *
 * @shell speedrun_addbang
 * @example
 * ```ts
 * addbang('deploy', 'bash');
 * head('deploy'); // => ['#!/usr/bin/env bash']
 * ```
 */
export function addbang(path: string, interpreter = '/bin/sh'): void {
  const [program = '', ...args] = interpreter.split(' ');
  if (program === '' || interpreter.includes('\n')) {
    throw new RangeError(
      `Cannot create a script: the interpreter must be one line that starts with a program, got ${JSON.stringify(interpreter)}`,
    );
  }
  const lookup = program.includes('/') ? '' : args.length > 0 ? '/usr/bin/env -S ' : '/usr/bin/env ';
  create(path, `#!${lookup}${interpreter}\n`, 0o777);
}

/** The umask applies to `mode`. */
export function create(path: string, content: string | Uint8Array, mode: number): void {
  withEditLock(path, () => {
    closeSync(openSync(toFsPath(path), 'wx', mode));
    appendFile(path, content);
  });
}
