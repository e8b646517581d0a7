import { shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

const found = (...words) => JSON.parse(shellac(['--json', 'search', ...words]).stdout);
const names = (...words) => found(...words).map(({ name }) => name);

test.each([
  ['path_stem', 'path_stem'],
  ['confirm', 'prompt_confirm'],
  ['Restarting a SERVICE', 'svc_restart'],
  ['make directories', 'fs_ensure_dir'],
  ['uppercase', 'str_toupper'],
  ['capitalize', 'str_capitalise'],
  ['random password', 'secrets_genpasswd'],
])('%s finds %s among the first', (query, name) => {
  expect(names(...query.split(' ')).slice(0, 3)).toContain(name);
});

test('every word must be found, and none is a pattern', () => {
  expect(shellac(['search', 'symlink', 'zq.*'])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'search: no function matches "symlink zq.*"; try fewer words, such as "symlink"\n',
  });
  expect([shellac(['search', '.*']).status, shellac(['search']).status]).toEqual([1, 1]);
});

test('what is only for old scripts comes last, and names what replaces it', () => {
  expect(names('timeout').at(-1)).toBe('sys_timeout');
  expect(found('sys_timeout')[0].legacy).toBe('`cmd_timeout`');
  expect(shellac(['help', 'sys_timeout']).stdout).toContain('It is kept for old scripts; new ones use `cmd_timeout`.');
  for (const words of [['units'], ['help', 'units'], ['info', 'units']]) {
    const marks = shellac(words)
      .stdout.match(/^.+/gm)
      .map((line) => Number(line.endsWith(' (legacy)')));
    expect(marks.join('')).toMatch(/^0+1+$/);
  }
});
