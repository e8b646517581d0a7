import { chmodSync, symlinkSync } from 'node:fs';
import { run, scratch, shellac, start } from '@shellac/testing';
import { expect, test } from 'vitest';

const inFolder = (tree, ...words) => shellac(words, { cwd: scratch(tree) });
const printing = (stdout) => ({ status: 0, stdout, stderr: '' });

test('TypeScript runs with no manifest, and finds the library under each of its names', () => {
  const code = `import { str } from 'shellac';
    import { units } from '@shellac/all';
    import { snakeCase } from '@shellac/str';
    import { stem } from '@shellac/all/path';
    import { isEmpty } from 'shellac/str';
    import { Mount } from '@shellac/sys';
    enum Level { Low, High }
    class Box<T> { constructor(private readonly value: T, mount?: Mount) {} open = (): T => this.value; }
    const size = await Promise.resolve(units.bytesToHuman(2240) satisfies string);
    console.log(str.snakeCase === snakeCase, stem('a/b.c'), isEmpty(''), Level[1], new Box(size).open());`;
  expect(inFolder({ 'a b#%/job.ts': code }, 'a b#%/job.ts')).toEqual(printing('true b true High 2.18 KB\n'));
});

test("the project's own copy of a package comes first", () => {
  const tree = {
    'node_modules/@shellac/str/package.json': '{ "type": "module", "exports": "./own.js" }',
    'node_modules/@shellac/str/own.js': "export const snakeCase = () => 'own';",
    'jobs/job.ts': `import { snakeCase } from '@shellac/str'; import { stem } from '@shellac/path';
      console.log(snakeCase('aB'), stem('a.b'));`,
  };
  expect(inFolder(tree, 'jobs/job.ts')).toEqual(printing('own a\n'));
});

test.each([
  ['job.js', "import { stem } from '@shellac/path'; if (import.meta.main) console.log(stem('a.b'));"],
  [
    'job.mjs',
    "#!/usr/bin/env shellac\nif (import.meta.main) console.log((await import('@shellac/path')).stem('a.b'));",
  ],
  ['job.mts', "if (import.meta.main) console.log('a' as string);"],
  ['job.js', "if (require.main === module) console.log(require('@shellac/path').stem('a.b'));"],
  ['job.cjs', "console.log(require('shellac/path').stem('a.b'));"],
  ['job.cts', "import { stem } from '@shellac/path'; console.log(stem(`a.${__filename.length}` as string));"],
  ['job.ts', Buffer.from('\ufeffconst a: string = `a`;\r\nconsole.log(a)', 'utf16le')],
])('%s runs beside the manifest of npm init', (name, code) => {
  expect(inFolder({ [name]: code, 'package.json': '{ "type": "commonjs" }' }, name)).toEqual(printing('a\n'));
});

test('its own files are imported by any usual spelling, each once', () => {
  const tree = {
    'job.ts': `import './a.ts'; import './a.js'; import './a'; import './b'; import './c.js'; import './d.cjs';`,
    'a.ts': "console.log('a' as string, Boolean(import.meta.main));",
    'b/index.ts': "console.log('b' as string);",
    'c.js': "export {}; console.log('c');",
    'c.ts': "console.log('not this');",
    'd.cjs': "console.log(require('./d.json'));",
    'd.json': '"d"',
  };
  expect(inFolder(tree, 'job.ts')).toEqual(printing('a false\nb\nc\nd\n'));
});

test('a first line makes a program of it, with its own operands, stdin and status', () => {
  const cwd = scratch({
    'lib/cmd_run/timeout': `#!/usr/bin/env shellac
      import { text } from 'node:stream/consumers';
      console.log(JSON.stringify([...process.argv.slice(1), await text(process.stdin)]));
      process.exitCode = 7 as number;`,
  });
  chmodSync(`${cwd}/lib/cmd_run/timeout`, 0o755);
  symlinkSync('lib/cmd_run/timeout', `${cwd}/report`);
  const words = ['--env-file', 'none', '--help', '--json', ''];
  expect(run(['./report', ...words], { cwd, input: 'in' })).toEqual({
    status: 7,
    stdout: `${JSON.stringify([`${cwd}/report`, ...words, 'in'])}\n`,
    stderr: '',
  });
  expect(run(['lib/cmd_run/timeout'], { cwd })).toMatchObject({ status: 7, stderr: '' });
});

test('signals are its own', async () => {
  const code = `process.on('SIGINT', () => console.log('caught')); setInterval(() => {}, 1000); console.log('ready');`;
  const { child, waitFor, done } = start(['shellac', 'job.ts'], { cwd: scratch({ 'job.ts': code }) });
  await waitFor('ready');
  child.kill('SIGINT');
  await waitFor('caught');
  child.kill('SIGTERM');
  expect((await done).status).toBe('SIGTERM');
});

test.each([
  ['interface A {\n  a: 1;\n}\nenum B {\n  b,\n}\nthrow new Error("no" as string);', 1, /Error: no\n.*job\.ts:7:/],
  ['let a = 1;\nlet b: = 2;', 1, /SyntaxError.*: Unexpected token\n +at .*job\.ts:2/],
  [
    'declare global {}\nlet a; export namespace A {\n  console.log(1);\n}',
    1,
    /A namespace cannot be run.*\n +at .*job\.ts:2/,
  ],
  ["import '@shellac/zq';", 1, /Cannot find package '@shellac\/zq'/],
  ['await new Promise(() => {});', 13, /^/],
])('%j fails, and says where', (code, status, message) => {
  expect(inFolder({ 'job.ts': code }, 'job.ts')).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a namespace of types, and one in a string, are no error', () => {
  const code = 'console.log(`\nnamespace b {`);\ndeclare global {\n  namespace NodeJS {\n  }\n}';
  expect(inFolder({ 'job.ts': code }, 'job.ts')).toEqual(printing('\nnamespace b {\n'));
});

test('a dry run reaches the script', () => {
  const cwd = scratch({ 'job.ts': "import { ensureDir } from '@shellac/fs'; ensureDir('made');" });
  expect(shellac(['--dry-run', 'job.ts'], { cwd }).stderr).toMatch(/^\[DRY-RUN\].*made/);
  expect(run(['ls'], { cwd }).stdout).toBe('job.ts\n');
});

test.each([
  [['path_stem', 'a.b'], 0, /^$/],
  [['job'], 127, /"job" not found/],
  [['other.ts'], 127, /"other.ts" not found/],
  [['./folder.ts'], 126, /must be a regular file/],
  [['./job.sh'], 126, /must end in .ts or .js/],
  [['--json', './job'], 2, /--json/],
])('%j runs no file', (words, status, message) => {
  const code = '#!/usr/bin/env shellac\nconsole.log("ran")';
  const outcome = inFolder({ path_stem: code, job: code, 'folder.ts/': '', 'job.sh': 'console.log("ran")' }, ...words);
  expect(outcome).toEqual({
    status,
    stdout: expect.not.stringContaining('ran'),
    stderr: expect.stringMatching(message),
  });
});
