import { readdirSync, readFileSync } from 'node:fs';
import { bash, quote, scratch, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { bare, definitions, EDITORS, SHELLS, session } from './editors.fixture.ts';
import { aliases, bootstrap, bootstrapFiles, bootstrapScript } from './index.ts';

const TEXT = 'if x; then\n  %s \\c *\\\n\ncaf\xe9 \xc3\n-n end';
const [A, B, C, D, E] = TEXT.split('\n');
const PROMPT = '\tPress q, then [Enter] to quit, or [Enter] to continue';
const lines = (...each) => each.map((line) => `${line}\n`).join('');

const TREE = {
  f: Buffer.from(TEXT, 'latin1'),
  wide: Buffer.from('\ufeffa\n', 'utf16le'),
  cr: 'a\rb\r',
  empty: '',
  dangling: { link: 'nowhere' },
  'd/.dot': '',
  'd/*': '',
  'd/a b': '',
};

/** Each is bash to run, and all that it must print. */
const EXPECTATIONS = [
  ['cled new <f; cat new', TEXT],
  [
    'addbang a; addbang b bash; addbang c /bin/sh -e; addbang e awk -f; cat a b c e',
    lines('#!/bin/sh', '#!/usr/bin/env bash', '#!/bin/sh -e', '#!/usr/bin/env -S awk -f'),
  ],
  ["addln f '\\t' '%d'; addln f; addln -x --stdout; cat f ./-x", `${TEXT}\n\\t %d\n\n--stdout\n`],
  ['addln --stdout f z; addln --stdout new z; cat f new', `${TEXT}\nz\nz\n${TEXT}`],
  ["chln 05 f '$x'; chln 1 f $'p\\nq'; cat f", `${lines('p', 'q', B, C, D)}$x`],
  ['insln 6 f z; insln 2 f; insln 1 empty only; cat f empty', lines(A, '', B, C, D, E, 'z', 'only')],
  ['rmln --stdout 1 f; rmln 5 f; rmln 4 f; cat f', lines(B, C, D) + E + lines(A, B, C)],
  ['nl f; nl - <empty', lines(`0001: ${A}`, `0002: ${B}`, '0003: ', `0004: ${D}`, `0005: ${E}`)],
  ['head 0 f; head 2 f; cat f | behead 2; head <f; behead <f', TEXT + TEXT],
  ['yes | nl | head 010 | behead 08', lines('0009: y', '0010: y')],
  ["grep '*' f; grep -n <f; grep $'\\351' f", lines(`0002: ${B}`, `0005: ${E}`, `0004: ${D}`)],
  ["printf '\\357\\273\\277a\\nb\\n' >m; insln 1 m x; rmln 1 m; chln 2 m y; cat m", '\xef\xbb\xbfa\ny\n'],
  ["printf '1\\r2\\n' >p; addln p x; cat p", '1\r2\nx\n'],
  ['lncount f; lncount - <empty', '5\n0\n'],
  ["printf '\\nQuit\\n' | LINES=03 least f 2>&1", `0001: ${A}\n${PROMPT}0002: ${B}\n${PROMPT}`],
  ['LINES=4 least f 2>&1', lines(`0001: ${A}`, `0002: ${B}`, PROMPT, '0003: ', `0004: ${D}`, `0005: ${E}`)],
  ['ls d/; mkdir e; cd e; ls', lines('d/.', 'd/..', 'd/.dot', 'd/*', 'd/a b', './.', './..')],
  ['cp f d; cp d/f empty; cat empty', TEXT],
];

const REFUSALS = {
  1: [
    'cled f',
    'cled dangling',
    'cled no/f',
    'addbang f',
    'addln',
    'addln d x',
    'addln wide x',
    'chln 0 f',
    'chln 6 f',
    'chln 1 wide',
    'insln 7 f',
    'rmln 1 cr',
    'rmln 1 empty',
    'rmln 1 absent',
    'nl d',
    'head 0 absent',
    "grep '' f",
    'lncount',
    'least absent',
    'ls f',
    'cp f ./f',
    'cp d f',
    'cp absent f',
    'cp f no/f',
  ],
  2: [
    'cled a b',
    "addbang a ''",
    'chln -1 f',
    'rmln 1 f 2',
    'head f',
    "behead '' f",
    'head 1000000000000000 f',
    'nl f f',
  ],
};

describe.each(EDITORS)('the tools under %s', (editor) => {
  test.each(EXPECTATIONS)('%s', (code, stdout) => {
    expect(session(editor, scratch(TREE))(code).stdout).toBe(stdout);
  });

  test('refuse with a message and a status, and change nothing', () => {
    const run = session(editor, scratch(TREE));
    const snapshot = () => run('find . -printf "%p %s %T@\\n"').stdout;
    const before = snapshot();
    for (const [status, calls] of Object.entries(REFUSALS)) {
      for (const call of calls) {
        expect(run(call), call).toEqual({ status: Number(status), stdout: '', stderr: expect.stringMatching(/\w/) });
      }
    }
    expect(run('grep 0001 f')).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(snapshot()).toBe(before);
  });

  test('cled takes what is typed at a terminal, up to ctrl-D', async () => {
    const cwd = scratch();
    const screen = terminal(`${definitions(editor)}cled notes`, { cwd });
    await screen.waitFor('ctrl-D');
    screen.type('one\r  twp\x7fo\r\x04');
    expect((await screen.done).status).toBe(0);
    expect(readFileSync(`${cwd}/notes`, 'utf8')).toBe('one\n  two\n');
  });

  test.each(['least f', 'cat f | least'])('%s turns pages at a terminal', async (call) => {
    const cwd = scratch({ f: lines(...'abcdefg') });
    const env = editor === 'shellac' ? {} : { LINES: '5' };
    const screen = terminal(definitions(editor) + call, { cwd, rows: 5, env });
    await screen.waitFor(PROMPT);
    screen.type('\r');
    await screen.waitFor(`0004: d\r\n${PROMPT}`);
    screen.type('q\r');
    const { status, stdout } = await screen.done;
    expect([status, stdout.replaceAll('\r', '')]).toEqual([
      0,
      lines('0001: a', '0002: b', PROMPT, '0003: c', '0004: d', `${PROMPT}q`),
    ]);
  });
});

describe.each(SHELLS)('the text to paste, under %s', (shell) => {
  const FOLDER = "it's $a \\ b";

  test('writes what bootstrap does, and leaves the options as they were', () => {
    const cwd = `${scratch({ 'kit.sh': bootstrapScript(), [`${FOLDER}/`]: '' })}/${FOLDER}`;
    const code = 'set -eu; IFS=x; before=$(set +o)\n. ../kit.sh\n[ "$before" = "$(set +o)" ]';
    expect(bash(`${bare(shell)} -c ${quote(code)}`, { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
    const written = Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(`${cwd}/${name}`, 'utf8')]));
    expect(written).toEqual({ ...bootstrapFiles(), aliases: aliases(cwd) });
  });

  test('works at a prompt, and runs no file that only has the name of a tool', async () => {
    const cwd = scratch({ cp: 'echo foreign', aliases: 'exit 9' });
    const screen = terminal(`PS1='ready> ' HOME=${scratch()} ${bare(shell)} -i`, { cwd, env: { TERM: 'dumb' } });
    await screen.waitFor('ready>');
    screen.type(`${bootstrapScript()}addln f pasted; cp f g; nl f; exit\n`);
    const { status, stdout } = await screen.done;
    expect(status).toBe(0);
    expect(stdout).toContain('0001: pasted');
    expect(stdout).toContain('cp: the name is taken');
    expect(stdout).not.toContain('foreign');
    expect(readFileSync(`${cwd}/chln`, 'utf8')).toBe(bootstrapFiles().chln);
  });
});

test('bootstrap writes nothing if a dangling symlink has one of its names', () => {
  const folder = scratch({ aliases: { link: 'nowhere' } });
  expect(() => bootstrap(folder)).toThrow('exists');
  expect(readdirSync(folder)).toEqual(['aliases']);
  expect(() => bootstrap('')).toThrow(RangeError);
});
