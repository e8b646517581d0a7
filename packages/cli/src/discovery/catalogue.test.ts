import { readFileSync } from 'node:fs';
import { shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

test('info gives the canonical name, the package, the usage and the TypeScript signature', () => {
  expect(shellac(['info', 'path_is_writable']).stdout).toBe(`path_is_writeable
  Package:      @shellac/path
  Include:      path/base
  Usage:        path_is_writeable PATH
  Aliases:      path_is_writable
  TypeScript:   isWriteable(path: string): boolean
  Description:  Test whether PATH exists and may be written.
`);
});

test('help explains the options', () => {
  expect(shellac(['help', 'path_canonical']).stdout).toMatch(
    /^Usage: shellac path_canonical \[-m\|--allow-missing\] PATH\n.*Options:\n {2}-m/s,
  );
});

test('functions takes an include path, with or without its ending', () => {
  const names = (module) => JSON.parse(shellac(['--json', 'functions', module]).stdout).map(({ name }) => name);
  expect(names('path/realpaths')).toContain('path_canonical');
  expect(names('path/realpaths')).not.toContain('path_stem');
  expect(names('path/realpaths.sh')).toEqual(names('path/realpaths'));
});

test('provides lists each include path', () => {
  expect(shellac(['provides', 'path_absolute']).stdout).toBe(
    'path_absolute is provided by:\n  path/base.sh (@shellac/path)\n  path/realpaths.sh (@shellac/path)\n',
  );
});

test.each([['info', 'zq'], ['provides', 'zq'], ['functions', 'zq'], ['help', 'zq'], ['info'], ['provides']])(
  '%s %s is status 1',
  (...args) => {
    expect(shellac(args)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/not found|missing argument/),
    });
  },
);

test('what replaces a command for old scripts exists, and is not such a command itself', () => {
  const { modules, functions } = JSON.parse(
    readFileSync(new URL('../../dist/catalogue.json', import.meta.url), 'utf8'),
  );
  const current = functions.filter(({ legacy }) => !legacy).map(({ name }) => name);
  const named = functions.flatMap(({ legacy = '' }) => legacy.match(/(?<=`)[a-z]+(?:_[a-z\d]+)+(?=[ `])/g) ?? []);
  expect(named.length).toBeGreaterThan(modules.length);
  expect(named.filter((name) => !current.includes(name))).toEqual([]);
});
