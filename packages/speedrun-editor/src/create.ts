import { closeSync, openSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import {
  appendFile,
  awaitsPath,
  type Content,
  changeFiles,
  Preview,
  piecesOf,
  REAL,
  systemError,
  withEditLock,
} from '@shellac/fs/internal';
import { dirname, exists, isSymlink, toFsPath } from '@shellac/path';

/**
 * Creates a file. Testing that the name is free and taking it are one step.
 *
 * @param content - Pieces are written as they come.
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
export function cled(path: string, content: Content, options: ChangeOptions = {}): void {
  createIfFree(path, content, 0o666, options);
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
export function addbang(path: string, interpreter = '/bin/sh', options: ChangeOptions = {}): void {
  const [program = '', ...args] = interpreter.split(' ');
  if (program === '' || interpreter.includes('\n')) {
    throw new RangeError(
      `Cannot create a script: the interpreter must be one line that starts with a program, got ${JSON.stringify(interpreter)}`,
    );
  }
  const lookup = program.includes('/') ? '' : args.length > 0 ? '/usr/bin/env -S ' : '/usr/bin/env ';
  createIfFree(path, `#!${lookup}${interpreter}\n`, 0o777, options);
}

function createIfFree(path: string, content: Content, mode: number, options: ChangeOptions): void {
  const action = `create ${path}`;
  if (exists(path) || isSymlink(path)) throw systemError('EEXIST', 'open', path);
  const diff = () => Preview.of(path, piecesOf(content), { mode: mode & ~process.umask() });
  if (awaitsPath(action, dirname(path), options)) return;
  changeFiles({ action, entries: [path], diff, make: () => create(path, content, mode) }, options);
}

/** The umask applies to `mode`. */
export function create(path: string, content: Content, mode: number): void {
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  withEditLock(path, () => {
    closeSync(openSync(toFsPath(path), 'wx', mode));
    if (isWhole) appendFile(path, content, REAL);
  });
  // Pieces may be long in coming, and other edits must not wait for them.
  if (!isWhole) for (const piece of content) appendFile(path, piece, REAL);
}
