import { readlinkSync } from 'node:fs';
import {
  basename,
  canonical,
  dirname,
  fromBytes,
  isAbsolute,
  isSymlink,
  normalize,
  relative,
  toBytes,
} from '@shellac/path';
import { bashFunction } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

const MAX_LINKS = 40;

const RESOLVING = {
  details: 'Directories on the way are not resolved, and nothing has to exist. An empty PATH is $PWD.',
  operands: '[PATH]',
  usage: ['PATH'],
  env: ['PWD'],
} as const;

function fromHere(paths: readonly string[], { env }: Context): string {
  return normalize(
    paths.reduce((from, path) => (isAbsolute(path) ? path : `${from}/${path}`), env.PWD || process.cwd()),
  );
}

function follow(start: string): string {
  const seen = [start];
  for (let path = start; isSymlink(path) && seen.length <= MAX_LINKS; seen.push(path)) {
    const target = fromBytes(readlinkSync(toBytes(path), 'buffer'));
    path = isAbsolute(target) ? target : path.slice(0, path.lastIndexOf('/') + 1) + target;
    if (seen.includes(path)) break;
  }
  return seen.at(-1) as string;
}

export default section(['path/realpaths'], {
  realpath_dirname: bashFunction({
    summary: 'Set REPLY to all but the last component of PATH',
    operands: 'PATH',
    run: ({ path }, shell) => shell.set('REPLY', dirname(path)),
  }),
  realpath_basename: bashFunction({
    summary: 'Set REPLY to the last component of PATH',
    operands: 'PATH',
    run: ({ path }, shell) => shell.set('REPLY', basename(path)),
  }),
  realpath_absolute: bashFunction({
    summary: 'Set REPLY to where the PATHs lead, one after another, from $PWD',
    details: 'Nothing has to exist, and symlinks are not resolved.',
    operands: '[PATH...]',
    env: ['PWD'],
    run: ({ path }, shell, context) => shell.set('REPLY', fromHere(path, context)),
  }),
  realpath_relative: bashFunction({
    summary: 'Set REPLY to the way to PATH from BASE, by default $PWD',
    operands: 'PATH [BASE]',
    env: ['PWD'],
    run: ({ path, base = '' }, shell, context) =>
      shell.set('REPLY', relative(fromHere([base], context), fromHere([path], context))),
  }),
  realpath_follow: bashFunction({
    summary: 'Set REPLY to the end of the chain of symlinks that starts at PATH',
    details: 'Directories on the way are not resolved. In a loop it is the last path not seen before.',
    operands: 'PATH',
    run: ({ path }, shell) => shell.set('REPLY', follow(path)),
  }),
  realpath_resolved: bashFunction({
    summary: 'Set REPLY to the absolute path that the symlinks from PATH lead to',
    ...RESOLVING,
    run: ({ path = '' }, shell, context) => shell.set('REPLY', fromHere([follow(path)], context)),
  }),
  realpath_location: bashFunction({
    summary: 'Set REPLY to the directory that holds what the symlinks from PATH lead to',
    ...RESOLVING,
    run: ({ path = '' }, shell, context) => shell.set('REPLY', dirname(fromHere([follow(path)], context))),
  }),
  realpath_canonical: bashFunction({
    summary: 'Set REPLY to PATH with every symlink resolved, whether or not it exists',
    details: 'For an empty PATH or a symlink loop, REPLY is empty and the status is 1.',
    operands: 'PATH',
    run({ path }, shell) {
      const found = canonical(path, { allowMissing: true });
      shell.set('REPLY', found ?? '');
      return found === undefined ? 1 : 0;
    },
  }),
});
