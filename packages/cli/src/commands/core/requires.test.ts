import { chmodSync } from 'node:fs';
import { bash, isRoot, scratch, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

const report = (items) => `The following requirements were not met:\n${items.join(' ')}\n`;

test('a file that may not be read is no library', () => {
  const cwd = scratch({ secret: '', 'lib/locked.sh': '', 'lib/open.sh': '' });
  for (const file of ['secret', 'lib/locked.sh']) chmodSync(`${cwd}/${file}`, 0);
  // Linux lets not even root read this one.
  const items = isRoot ? ['/proc/sys/vm/drop_caches'] : ['./secret', 'locked'];
  const outcome = shellac(['requires', 'open', ...items], { cwd, env: { SH_LIBPATH: 'lib' } });
  expect(outcome).toMatchObject({ status: 1, stderr: report(items) });
});

test('neither a file nor a function of that name meets a requirement of another form', () => {
  const items = ['MODE=live', 'BASH99', ...(isRoot ? [] : ['root'])];
  const cwd = scratch(Object.fromEntries(items.map((item) => [item, ''])));
  const unmet = { status: 1, stderr: report(items) };
  expect(shellac(['requires', ...items], { cwd })).toMatchObject(unmet);
  const code = 'eval "$(shellac init bash)"; root() { :; }; BASH99() { :; }; requires "$@"';
  expect(bash(code, { args: items })).toMatchObject(unmet);
});
