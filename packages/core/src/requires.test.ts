import { readFileSync } from 'node:fs';
import { bash, enterScratch, run, scratch, script } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { RequirementError, requires, unmetRequirements } from './index.ts';

const isMet = (item) => unmetRequirements([item]).length === 0;
const enterWithTool = (body) => enterScratch({ tool: `#!/bin/sh\n${body}\n` });

test('the error has every unmet item, in order, with its kind', () => {
  enterWithTool('echo 1.2');
  const unmet = [
    { item: 'gone', kind: 'command' },
    { item: 'gone>=1', kind: 'command' },
    { item: './gone', kind: 'path' },
    { item: './tool>2', kind: 'version', found: '1.2' },
    { item: 'BASH3', kind: 'shell' },
    { item: 'PATH=', kind: 'variable' },
    { item: '', kind: 'command' },
  ];
  const check = () => requires('sh', ...unmet.map(({ item }) => item));
  expect(check).toThrow(RequirementError);
  expect(check).toThrow(expect.objectContaining({ name: 'RequirementError', unmet }));
});

test('a variable is compared exactly, and an unset one is empty', () => {
  vi.stubEnv('MODE', 'a=b\n>1');
  expect(['MODE=a=b\n>1', 'UNSET_VARIABLE=', 'toString='].filter((item) => !isMet(item))).toEqual([]);
  expect(['MODE=a=b', 'MODE=A=B\n>1', 'MODE=', 'UNSET_VARIABLE=x'].filter(isMet)).toEqual([]);
});

test('a malformed constraint is part of a name', () => {
  enterScratch({ 'a>=b': '' });
  expect(isMet('a>=b')).toBe(true);
  expect(['node>=', 'node>=1,', 'node>=1.', 'node=>1', 'node >= 1', '>=1'].filter(isMet)).toEqual([]);
});

test('a user who is not root lacks root and an unreadable file', () => {
  const cwd = scratch({ secret: '', root: '' });
  bash('chmod 0 secret', { cwd });
  const code = `import { unmetRequirements } from '@shellac/core';
    console.log(unmetRequirements(['root', './secret', './root']).map(({ kind }) => kind).join());`;
  expect(script(code, { cwd, unprivileged: true }).stdout).toBe('root,path\n');
});

describe('a version', () => {
  const found = () => unmetRequirements(['./tool<0'])[0].found;

  test.each([
    ['2.9.99', ['>', '>=', '!=']],
    ['2', ['>', '>=', '!=']],
    ['2.010.0.0', ['>=', '<=', '==']],
    ['2.10.0.1', ['<', '<=', '!=']],
    ['10', ['<', '<=', '!=']],
  ])('of 2.10 against %s', (version, holding) => {
    enterWithTool('echo 2.10');
    const operators = ['<', '>', '>=', '<=', '==', '!='];
    expect(operators.filter((operator) => isMet(`./tool${operator}${version}`))).toEqual(holding);
  });

  test('loses no digit of a long part', () => {
    enterWithTool('echo 1.20240101000000001');
    expect(isMet('./tool>1.20240101000000000')).toBe(true);
  });

  test.each([
    ['echo "tool2 (build 7) v1.22.3.4, libc 2.36"', '1.22.3'],
    ['echo 9.9 >&2; echo 1.0', '1.0'],
    ['printf 1; printf .2 >&2', undefined],
    ['[ "$1" = version ] && echo go1.21.5', '1.21.5'],
    ['[ "$1" = -version ] && echo 17.0.2 >&2; exit 1', '17.0.2'],
    ['cat; echo 3.0', '3.0'],
    ['echo 4.0; yes', '4.0'],
    ["tr '\\0' 1 </dev/zero", undefined],
  ])('from `%s` is %s', (body, version) => {
    enterWithTool(body);
    expect(found()).toBe(version);
  });

  test('is undetermined for a program that cannot start', () => {
    enterScratch({ tool: '#!/no/such/interpreter\n' });
    expect(() => requires('./tool>1')).toThrow('./tool>1 (version undetermined)');
  });

  test('is asked for in the next way when a program hangs, and nothing is left running', async () => {
    enterWithTool('[ "$1" = version ] && exec echo 5.1; trap "" TERM; sleep 600 & echo $! >child; wait');
    expect(found()).toBe('5.1');
    const state = () => run(['ps', '-o', 'stat=', '-p', readFileSync('child', 'utf8').trim()]).stdout;
    await expect.poll(state, { timeout: 60_000 }).toMatch(/^(Z|$)/);
  });
});
