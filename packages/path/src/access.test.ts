import { bash, scratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';

test('a user who is not root is denied what the mode denies', () => {
  const cwd = scratch({ locked: '', 'closed/file': '' });
  bash('chmod 0 locked closed', { cwd });
  const code = `import * as path from '@shellac/path';
    console.log(path.isReadable('locked'), path.isWriteable('locked'), path.isExecutable('closed'));
    console.log(path.exists('locked'), path.exists('closed/file'), path.isEmptyDir('closed'), path.isOwned('/'));`;
  expect(script(code, { cwd, unprivileged: true }).stdout).toBe('false false false\ntrue false false false\n');
});
