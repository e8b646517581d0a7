import { installed, run, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { age } from './age.ts';

test.runIf(installed('git'))('an age is worded as git words it', () => {
  const [cwd, now] = [scratch(), 1_700_000_000];
  const days = Array.from({ length: 2600 }, (_, day) => day * 86_400);
  const ages = [-5, 0, 1, 89, 90, 5369, 5370, 127_769, 127_770, ...days];
  const commits = ages.map((ago) => `commit refs/heads/main\ncommitter t <t@example.com> ${now - ago} +0000\ndata 0\n`);
  run(['git', 'init', '-qb', 'main'], { cwd });
  run(['git', 'fast-import', '--quiet'], { cwd, input: commits.join('\n') });
  const { stdout } = run(['git', 'log', '--reverse', '--format=%cr'], { cwd, env: { GIT_TEST_DATE_NOW: `${now}` } });
  expect(ages.map((ago) => age(new Date((now - ago) * 1000), now * 1000))).toEqual(stdout.trimEnd().split('\n'));
});
