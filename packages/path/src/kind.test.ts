import { once } from 'node:events';
import { createServer } from 'node:net';
import { bash, enterScratch } from '@shellac/testing';
import { expect, onTestFinished, test } from 'vitest';
import * as path from './index.ts';

const OPERATORS = {
  '-e': path.exists,
  '-f': path.isFile,
  '-d': path.isDirectory,
  '-L': path.isSymlink,
  '-b': path.isBlockDevice,
  '-c': path.isCharDevice,
  '-p': path.isFifo,
  '-S': path.isSocket,
  '-s': path.hasContent,
  '-r': path.isReadable,
  '-w': path.isWriteable,
  '-x': path.isExecutable,
  '-u': path.isSetuid,
  '-g': path.isSetgid,
  '-k': path.isSticky,
  '-O': path.isOwned,
  '-G': (name) => path.isOwned(name, { by: 'group' }),
  '-N': path.isModifiedSinceRead,
};

test.each(Object.keys(OPERATORS))('agrees with test %s on every kind of file', async (operator) => {
  enterScratch({
    empty: '',
    text: 'x',
    'dir/': '',
    link: { link: 'text' },
    gone: { link: 'x' },
    loop: { link: 'loop' },
  });
  bash('mkfifo fifo; touch uid gid; chmod 4755 uid; chmod 2644 gid; mkdir -m 1777 sticky; touch -a -d 2001-01-01 text');
  const server = createServer().listen('socket');
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  const names = [
    '',
    '/dev/null',
    '/etc/passwd',
    ...'empty text text/ dir link gone loop fifo uid gid sticky socket absent'.split(' '),
  ];
  const { stdout } = bash(`for name; do test ${operator} "$name" && echo "$name"; done`, { args: names });
  expect(names.filter((name) => OPERATORS[operator](name))).toEqual(stdout.split('\n').slice(0, -1));
});

test('only a regular file with a second name is a hard link', () => {
  enterScratch({ lone: '', first: '', 'dir/sub/': '' });
  bash('ln first second');
  expect(['lone', 'first', 'dir', 'absent'].filter(path.isHardlink)).toEqual(['first']);
});

test('a path that is not a string is an error, not an absent file', () => {
  expect(() => path.exists(undefined)).toThrow('it must be a string, got undefined');
});
