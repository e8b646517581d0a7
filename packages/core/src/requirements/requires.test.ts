import { readFileSync } from 'node:fs';
import { bash, enterScratch, run, scratch, script } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { RequirementError, requires, unmetRequirements } from '../index.ts';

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
    ['printf 1; printf .2 >&2', '1'],
    ['echo "tool 3"; exit 2', undefined],
    ['echo "tool: error while loading libssl.so.1.1" >&2; exit 127', undefined],
    ['[ "$LC_ALL/$LANGUAGE" = C/ ] && echo 1.5', '1.5'],
    [
      'case $1 in -V) echo Tool_9.2p1 ;; version) echo 0.0 ;; *) echo "usage: tool [-46AVv] host"; exit 255; esac',
      '9.2',
    ],
    ['[ "$1" = version ] && echo go1.21.5', '1.21.5'],
    ['[ "$1" = -version ] && echo 17.0.2 >&2; exit 1', '17.0.2'],
    ['cat; echo 3.0', '3.0'],
    ['echo 4.0; yes', '4.0'],
    ["tr '\\0' 1 </dev/zero", undefined],
  ])('from `%s` is %s', (body, version) => {
    enterWithTool(body);
    expect(found()).toBe(version);
  });

  test.each([
    ['openjdk 21 2023-09-19\nOpenJDK Runtime Environment (build 21+35.2)', '21'],
    ['Picked up JAVA_TOOL_OPTIONS: -XX:MaxRAMPercentage=75.0\nopenjdk version "22-ea" 2024-03-19', '22'],
    ['java version "1.8.0_392"', '1.8.0'],
    ['systemd 252 (252.38-1~deb12u1)', '252.38'],
    ['systemd 250 (250-12.el9_1.3)', '250'],
    ['less 643 (PCRE2 10.42)', '643'],
    ['kmod version 30\n+ZSTD +XZ', '30'],
    ['ping from iputils 20221126', '20221126'],
    ['psql (PostgreSQL) 17beta1', '17'],
    ['XTerm(379)', '379'],
    ['v8', '8'],
    ['tool 7, built with go1.21.5', '7'],
    ['tool 7 01.02.2023 10:20:30.5', '7'],
    ['A linter\nversion: 4', '4'],
    ['tool 9.0.2048', '9.0.2048'],
    ['2023.07.06', '2023.07.06'],
    ['\x1b[1mtool\x1b[0m \x1b[32m12\x1b[0m', '12'],
    ['This is perl 5, version 36, subversion 0 (v5.36.0) built for x86_64', '5.36.0'],
    ['Kerberos 5 version 1.20.1', '1.20.1'],
    ['Studio 2019\nVersion 16.11', '16.11'],
    ['Using 4 threads\nSolver 2.1', '2.1'],
    ['7-Zip [64] 16.02 : Copyright (c) 1999-2016', '16.02'],
    ['gcc (crosstool-NG 1.24.0) 8.3.0', '8.3.0'],
    ['ansible [core 2.14.3]\n  python version = 3.11.2', '2.14.3'],
    ['mysql  Ver 15.1 Distrib 10.11.6-MariaDB, for Linux', '10.11.6'],
    ['Erlang/OTP 25 [erts-13.1.5] [64-bit]\n\nTool 1.14.0 (compiled with Erlang/OTP 24)', '1.14.0'],
    ['WARNING: Python 3.7 is too old\n/opt/app-1.1/bin/cli 2.4', '2.4'],
    ['ffmpeg version N-112345-gabc Copyright (c) 2000-2023\nbuilt with gcc 12.2.0', undefined],
    ["tool: /lib/libc.so.6: version `GLIBC_2.34' not found", undefined],
    ['Usage: tool [--wait SECONDS]\n  --wait  the default is 0.5', undefined],
    ['tool build 4711', undefined],
  ])('in %j is %s', (banner, version) => {
    enterScratch({ tool: '#!/bin/sh\ncat banner\n', banner });
    expect(found()).toBe(version);
  });

  test('has a fourth part where a constraint has one', () => {
    enterWithTool('echo 120.0.6099.109');
    const constraints = ['==120.0.6099', '>=120.0.6099.100', '<120.0.6099.100'];
    expect(constraints.map((constraint) => isMet(`./tool${constraint}`))).toEqual([true, true, false]);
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
