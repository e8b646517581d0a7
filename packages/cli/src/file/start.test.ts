import { chmodSync, cpSync, symlinkSync } from 'node:fs';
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

test("the project's @shellac/all stands for the names that it lacks, and another's shellac is left alone", () => {
  const tree = {
    'node_modules/@shellac/all/package.json': '{ "type": "module" }',
    'node_modules/@shellac/all/dist/str.js': "export const snakeCase = () => 'own';",
    'node_modules/shellac/index.js': "module.exports = 'other';",
    'job.ts': "import { snakeCase } from '@shellac/str'; import other from 'shellac'; console.log(snakeCase(), other);",
  };
  expect(inFolder(tree, 'job.ts')).toEqual(printing('own other\n'));
});

test("a script ends as one, when some packages are the project's and some are lent", async () => {
  const cwd = scratch({
    'job.ts': `import { main, onExit } from '@shellac/script'; import { fs, script } from 'shellac';
      import { once } from 'node:events'; import { setTimeout as pause } from 'node:timers/promises';
      const ending = new EventTarget();
      once(ending, 'begun').then(() => fs.ensureDir('late')).catch((error) => console.log(error.message));
      await main({}, async () => {
        script.onExit(async () => { await pause(); console.log('lent'); });
        onExit(async () => { ending.dispatchEvent(new Event('begun')); await pause(); console.log('own'); });
        console.log(onExit === script.onExit, 'ready');
        await new Promise(() => setInterval(() => {}, 1000));
      });`,
  });
  for (const name of ['core', 'exec', 'fs', 'path', 'script', 'time']) {
    for (const part of ['package.json', 'dist']) {
      cpSync(new URL(`../../../${name}/${part}`, import.meta.url), `${cwd}/node_modules/@shellac/${name}/${part}`, {
        recursive: true,
      });
    }
  }
  const { child, waitFor, done } = start(['shellac', 'job.ts'], { cwd });
  await waitFor('ready');
  child.kill('SIGTERM');
  const stdout = 'false ready\nCannot go on: the script is ending\nown\nlent\n';
  expect(await done).toEqual({ status: 143, stdout, stderr: '' });
});

test('dropping the types changes the meaning of nothing', () => {
  const code = `const seen = [], kept = { public: [0], private() {} }.public[0], see = (value) => (seen.push(value), see), word = 'w'
    see(1)
    type A = 1
    ;[2].forEach(see)
    see(3)
    interface B {}
    (seen.push(4))
    see(5)
    import type { C } from './none.ts'
    ;[6].forEach(see)
    see(7) as unknown
    [8].forEach(see)
    see(4 as number
      + 5)
    see<number>
      (10)
    function first(this: void,
      [value]: number[]) { return <
      T,
    >(other: T) => value }
    function cast() { return <{
      a: 1 }>12 }
    see(first([11])(0))(cast())
    class D { a = 13
      private ['b'] = 14 }
    Object.values(new D()).forEach(see)
    enum E { a = \`\${word}x\`, b = a, c = 1 << 1, d }
    console.log(seen.join(), Object.values(E).join(), /:(\\d+):/.exec(new Error().stack)[1])`;
  expect(inFolder({ 'job.ts': code }, 'job.ts')).toEqual(
    printing('1,2,3,4,5,6,7,8,9,10,11,12,13,14 c,d,wx,wx,2,3 28\n'),
  );
});

test('its forks and its workers run TypeScript, find the library, and know which module is the main one', () => {
  const tree = {
    'package.json': '{ "type": "commonjs" }',
    'other.ts': "import './job';",
    job: `#!/usr/bin/env shellac
      import { fork } from 'node:child_process'; import { once } from 'node:events'; import { writeSync } from 'node:fs';
      import { isMainThread, Worker } from 'node:worker_threads'; import { stem } from '@shellac/path';
      writeSync(1, \`\${stem(process.argv[1] as string)} \${Boolean(import.meta.main)}\\n\`);
      if (isMainThread && !process.send) {
        await once(fork(import.meta.filename), 'exit');
        await once(fork('other.ts'), 'exit');
        await once(new Worker('./other.ts'), 'exit');
        new Worker('require("node:fs").writeSync(1, "text")', { eval: true });
      }`,
  };
  expect(inFolder(tree, './job')).toEqual(printing('job true\njob true\nother false\nother false\ntext'));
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
    'b/index.ts': "import '.'; import '../b/'; console.log('b' as string);",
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
  [
    'type A = `${1}`;\nnamespace /* of */ Ärger.b // c\n{ console.log(1) }',
    1,
    /A namespace cannot.*\n +at .*job\.ts:2/,
  ],
  [
    'const a = 1 - 2\n;console.log(-a as number * 2, (a + 1) as number * 2, a * 2 as number + 1,\na + f(1, 2) as number * 2)',
    1,
    /cast needs parentheses.*\n +at .*job\.ts:3/,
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
