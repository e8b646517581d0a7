import { bash, enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { hash, writeFile } from '../index.ts';
import { plantAwkwardTree } from '../names.fixture.ts';

test.each(['md5', 'sha1', 'sha256', 'sha512'])('%s of a file and of a tree is that of coreutils', (algorithm) => {
  enterScratch({ 'tree/link': { link: 'B' } });
  plantAwkwardTree('tree');
  writeFile('tree/big', Buffer.alloc(200_001, 'abcdefg'));
  const code = `cd tree; $1 < big; find . -type f -print0 | LC_ALL=C sort -z | xargs -0 $1 | $1`;
  expect(`${hash('tree/big', { algorithm })}  -\n${hash('tree', { algorithm, tree: true })}  -\n`).toBe(
    bash(code, { args: [`${algorithm}sum`] }).stdout,
  );
});
