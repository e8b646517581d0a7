import { writeFileSync } from 'node:fs';
import * as shellac from '@shellac/all';
import { bash, enterScratch, quote, run, scratch } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { fromRoot } from '../workspace.ts';
import { commandChecker, readIdioms } from './idioms.ts';
import { readSnippets } from './snippets.ts';

const idioms = readIdioms();
const { code: preamble } = readSnippets().find(({ id }) => id === 'docs.bash-idioms.md.1');
const shown = Object.fromEntries(
  Array.from(preamble.matchAll(/^const (\w+): \S+ = (.+);$/gm), ([, name, value]) => [
    name,
    new Function(`return ${value}`)(),
  ]),
);

const FILES = `mkdir logs empty; echo text >notes.txt; echo 3 >old.txt; : >blank; echo >tool; mkfifo fifo
  printf '%s\\n' 1 BEGIN 'a b' 3 END 6 7 >logs/app.log; ln -s logs current
  ln -s notes.txt link; ln -s nowhere broken; chmod 6755 tool; chmod +t empty
  touch -t 200101010000 old.txt; touch -a -t 200101010000 tool`;

/** What each topic is run with, besides the page's own values. */
const TEXTS = [
  { x: ' Élan  "vi*tal" 😀.a%20b ', y: '&$1', glob: '[a-l]?', X: 'set' },
  { x: 'app.app', y: 'app', glob: '*p', X: '' },
  { x: 'Abc', y: '', glob: 'z' },
];
const SAMPLES = {
  Arithmetic: [
    { a: -7, b: 3 },
    { a: 6, b: 6 },
    { a: 1, b: 7 },
  ],
  'Braces and arrays': [{ list: ['a b', '*', '', 'z', '*'], b: 0 }],
  'File names': [{ file: '/srv/a b/site.tar.gz', dir: 'current/' }],
  'Reading files': [{ file: 'notes.txt', other: 'notes.txt' }],
  'File tests': [
    ...['old.txt', 'blank', 'tool', 'fifo', 'link', 'broken', 'empty', 'missing'].map((file) => ({
      file,
      other: 'notes.txt',
    })),
    { file: '/dev/null', other: 'missing', dir: 'empty' },
  ],
};

/** A test gives its status, an expansion its words, and anything else is a command that prints. */
function asStatement(code, isTest) {
  if (isTest) return `if ${code}; then echo true; else echo false; fi`;
  if (code.startsWith('$')) return `printf '%s\\n' ${code.startsWith("$'") ? code : `"${code}"`}`;
  return /^\S*\{\S*\}$/.test(code) ? `printf '%s\\n' ${code}` : code;
}

function assignments(values) {
  return Object.entries(values).map(([name, value]) =>
    Array.isArray(value) ? `${name}=(${value.map(quote).join(' ')})` : `export ${name}=${quote(String(value))}`,
  );
}

async function evaluate(code, { X, ...values }) {
  vi.stubEnv('X', X);
  const scope = { ...shellac, ...values };
  const body = `return eval(${JSON.stringify(code.replace(/^await /, ''))})`;
  const value = await new Function(...Object.keys(scope), body)(...Object.values(scope));
  if (!value?.[Symbol.asyncIterator]) return value;
  const lines = [];
  for await (const line of value) lines.push(line);
  return lines;
}

/** The pieces of bash, and the commands, that print something other than the value of their row's TypeScript. */
async function disagreements(rows, values) {
  const answers = await Promise.all(rows.map(({ typescript: [code] }) => evaluate(code, values)));
  const claims = rows.flatMap(({ bash, commands }, at) => {
    const value = answers[at];
    const expected = [value ?? ''].flat().join('\n');
    return [...bash, ...commands].map((code) => ({ code, expected, isTest: typeof value === 'boolean' }));
  });
  const steps = claims.map(({ code, isTest }) => `printf '%s\\0' "$( (${asStatement(code, isTest)} ) 2>&1)"`);
  const { stdout } = bash(['eval "$(shellac init bash)"', ...assignments(values), ...steps].join('\n'));
  const printed = stdout.split('\0');
  return claims.flatMap(({ code, expected }, at) =>
    printed[at] === expected ? [] : [{ code, printed: printed[at], expected }],
  );
}

function typeErrors(pieces) {
  const folder = scratch({ 'package.json': '{ "type": "module" }', node_modules: { link: fromRoot('node_modules') } });
  const functions = pieces.map((code) => `void (async () => { ${code}; });`);
  writeFileSync(`${folder}/idioms.ts`, preamble + functions.join('\n'));
  const project = { extends: fromRoot('tooling/tsconfig.json'), files: ['idioms.ts'], include: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(project));
  const { stdout } = run([fromRoot('node_modules/.bin/tsc')], { cwd: folder });
  const lines = (preamble + pieces.join('\n')).split('\n');
  return (stdout.match(/^\S.*/gm) ?? []).map((error) =>
    error.replace(/^idioms\.ts\((\d+),\d+\)/, (_, at) => lines[at - 1]),
  );
}

test('each row has an idiom, and TypeScript or a reason for none', () => {
  const isWhole = ({ bash, typescript, isExplained }) => bash.length > 0 && typescript.length > 0 !== isExplained;
  expect(idioms.filter((idiom) => !isWhole(idiom))).toEqual([]);
});

test('each command exists, with its flags and its mark', () => {
  const check = commandChecker();
  expect(idioms.flatMap(check)).toEqual([]);
  expect(check({ commands: ['path_stem --all x | path_nope', 'script_dir'], isBashOnly: false })).toEqual([
    'path_stem has no --all',
    'path_nope is not a command',
    'script_dir is mismarked',
  ]);
});

test('the type checker passes every cell, and not one that is added to fail', () => {
  const errors = typeErrors([...idioms.flatMap(({ typescript }) => typescript), 'str.len(a)']);
  expect(errors).toEqual([expect.stringMatching(/^str\.len\(a\): error/)]);
});

describe('bash, the command and TypeScript agree', () => {
  const pure = idioms.filter(({ part }) => part === 'Values');

  test.each([...new Set(pure.map(({ topic }) => topic))])('%s', async (topic) => {
    enterScratch();
    expect(bash(FILES).stderr).toBe('');
    const rows = pure.filter((idiom) => idiom.topic === topic);
    for (const sample of [{}, ...(SAMPLES[topic] ?? TEXTS)]) {
      expect.soft(await disagreements(rows, { ...shown, ...sample }), JSON.stringify(sample)).toEqual([]);
    }
  });

  test('unless one of them is wrong', async () => {
    const row = { bash: ['$((a / b))'], commands: ['num_max 3 2'], typescript: ['a / b'] };
    expect((await disagreements([row], shown)).map(({ printed, expected }) => [printed, expected])).toEqual([
      ['3', '3.4'],
      ['3', '3.4'],
    ]);
  });
});
