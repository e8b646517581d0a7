import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { bash, enterScratch, installed, run, scratch } from '@shellac/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { fromRoot } from '../workspace.ts';
import { exampleModule } from './example.ts';
import { documentationProblems, readExports } from './exports.ts';
import { readSession } from './session.ts';
import { readSnippets } from './snippets.ts';

const FOLDER = fromRoot('tooling/docs/generated');
const snippets = readSnippets();
const written = (language) => snippets.filter((snippet) => snippet.language === language);
const runnable = (language) =>
  written(language)
    .filter(({ marks }) => !marks.includes('no-run'))
    .map((snippet) => [snippet.id, snippet]);

function writeModule(snippet) {
  const file = `${FOLDER}/${snippet.id}.ts`;
  writeFileSync(file, exampleModule({ ...snippet, code: snippet.code.replace(/^#!.*/, '') }));
  return file;
}

/** Whether an example has failed for want of a program that not every machine has. */
function lacksProgram(complaint = '') {
  const [, program] =
    /(?:were not met:\s|\b(?=\w+: (?:command )?not found))(flock|git|jq|openssl)\b/.exec(complaint) ?? [];
  return program !== undefined && !installed(program);
}

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
});

describe('TypeScript examples', () => {
  test('pass the type checker', () => {
    const files = written('ts').map(writeModule);
    writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ extends: '../../tsconfig.json', files, include: [] }));
    expect(run([fromRoot('node_modules/.bin/tsc'), '--project', FOLDER])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test.for(runnable('ts'))('%s', async ([, snippet], { skip }) => {
    enterScratch();
    const failure = await import(writeModule(snippet)).then(
      () => undefined,
      (error) => error,
    );
    skip(lacksProgram(failure?.message));
    expect(failure).toBeUndefined();
  });
});

describe('shell sessions', () => {
  test.for(runnable('console'))('%s', ([, { code, marks }], { skip }) => {
    const { commands, output } = readSession(code);
    const { status, stdout } = bash(commands, { cwd: scratch() });
    skip(lacksProgram(stdout));
    if (marks.includes('varies')) expect(status, stdout).toBe(0);
    else expect(stdout.trimEnd()).toBe(output.trimEnd());
  });
});

describe('the checks themselves', () => {
  test.each([
    ['wrong-value', '1 + 1; // => 3'],
    ['wrong-long-value', '[1, 2];\n// => [\n//   1,\n//   3]'],
    ['no-error', '1 + 1; // throws RangeError'],
  ])('an example with a %s fails', async (id, code) => {
    await expect(import(writeModule({ id, code }))).rejects.toMatchObject({
      message: expect.stringMatching(/expected|resolved/),
    });
  });

  test('a result that nothing would compare is refused', () => {
    expect(() => exampleModule({ code: 'const two = 1 + 1; // => 2' })).toThrow('must follow an expression');
  });

  test('an export without a comment or an example is found', () => {
    const folder = scratch({
      'src/index.ts': "export { bare, type Size, told } from './thing.ts';",
      'src/thing.ts': `export function bare(): void {}
        /** Does nothing. */
        export function told(): void {}
        /** A size. */
        export interface Size { rows: number }`,
    });
    expect(documentationProblems(readExports(folder))).toEqual([
      'thing.ts: bare has no comment',
      'thing.ts: bare has no example',
      'thing.ts: Size.rows has no comment',
      'thing.ts: told has no example',
    ]);
  });
});
