import { linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { bash, enterScratch, installed, scratch, script, startScript } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { appendFile, appendLine, setIniVal, sponge, withEditLock, writeFile } from '../index.ts';

const IMPORT = "import * as fs from '@shellac/fs';";
const linesOf = (path) => readFileSync(path, 'utf8').split('\n').filter(Boolean);
const isFree = (path) => withEditLock(path, () => true, { waitMs: 0 });
const FNV_OF_A = 0xe40c292c;
const LOCKED = expect.objectContaining({ code: 'ERR_FILE_LOCKED' });

/** Starts a process that holds the lock of a file until its stdin ends. */
async function holder(path, options, setup = '') {
  const code = `${IMPORT} ${setup}
    fs.withEditLock('${path}', () => { console.log('holding'); process.getBuiltinModule('node:fs').readFileSync(0); });`;
  const running = startScript(code, options);
  await running.waitFor('holding');
  return running;
}

/** Has a process for each path make ten edits of every kind, all starting at once. */
async function race(cwd, paths, setup = '') {
  const code = `${IMPORT} ${setup}
    const [path, me] = process.argv.slice(2);
    console.log('ready');
    for await (const _ of process.stdin);
    for (let turn = 0; turn < 10; turn++) {
      const line = me + '_' + turn + '=1';
      if (turn % 4 === 0) fs.appendLine(path, line);
      if (turn % 4 === 1) fs.setIniVal(path, me + '_' + turn, '1');
      if (turn % 4 === 2) fs.appendFile(path, line + '\\n');
      if (turn % 4 === 3) await fs.sponge(path, [line + '\\n'], { append: true });
      fs.appendLine(path, 'once=1');
    }`;
  const writers = paths.map((path, me) => startScript(code, { cwd, args: [path, `w${me}`] }));
  for (const { waitFor } of writers) await waitFor('ready');
  for (const { child } of writers) child.stdin.end();
  for (const { done } of writers) expect(await done).toMatchObject({ status: 0, stderr: '' });
}

test('a script that never lets the event loop turn goes on excluding others, in flat memory', async () => {
  const cwd = scratch();
  const many = `process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    const gc = process.getBuiltinModule('node:vm').runInNewContext('gc');
    const edit = (times) => { while (times--) fs.withEditLock('file', () => {}); gc(); return process.memoryUsage().heapUsed; };
    const before = edit(11_000);
    if (edit(10_000) > before + 2e6) throw new Error('memory grew');`;
  const { child, done } = await holder('file', { cwd }, many);
  expect(() => isFree(`${cwd}/file`)).toThrow(LOCKED);
  child.stdin.end();
  expect(await done).toMatchObject({ status: 0, stderr: '' });
});

describe('writers at the same time lose nothing', () => {
  test('in a file that is not there yet, by any name', async () => {
    const cwd = scratch({ 'real/': '', alias: { link: 'real' }, link: { link: 'real/file' } });
    await race(
      cwd,
      Array(2)
        .fill(['real/file', 'alias/file', 'link', `${cwd}/real/../link`])
        .flat(),
    );
    expect([linesOf(`${cwd}/link`).length, readdirSync(`${cwd}/real`)]).toEqual([81, ['file']]);
  });

  test('through hard links in two folders', async () => {
    const cwd = scratch({ 'a/file': '', 'b/': '' });
    linkSync(`${cwd}/a/file`, `${cwd}/b/twin`);
    await race(cwd, ['a/file', 'b/twin', 'a/file', 'b/twin']);
    expect(linesOf(`${cwd}/a/file`)).toHaveLength(41);
  });

  test('on a system with no abstract sockets', async () => {
    const cwd = scratch();
    await race(cwd, Array(4).fill('file'), "Object.defineProperty(process, 'platform', { value: 'darwin' });");
    expect(linesOf(`${cwd}/file`)).toHaveLength(41);
  });

  test('within one process, synchronous or not', async () => {
    enterScratch({ file: 'first=1\n' });
    async function* slowly(number) {
      await new Promise(setImmediate);
      setIniVal('file', `set${number}`, '1');
      yield `sponge${number}=1\n`;
    }
    await Promise.all([1, 2, 3, 4, 5].map((number) => sponge('file', slowly(number), { append: true })));
    expect(linesOf('file')).toHaveLength(11);
  });
});

describe.each([
  ['a socket', ''],
  ['a symlink', "Object.defineProperty(process, 'platform', { value: 'darwin' });"],
])('with %s for a lock', (_, setup) => {
  test('a wait ends with the cause, and a killed holder blocks nobody', async () => {
    const cwd = scratch();
    const { child, done } = await holder('file', { cwd }, setup);
    const edit = (waitMs) =>
      script(`${IMPORT} ${setup} fs.withEditLock('file', () => console.log('edited'), { waitMs: ${waitMs} })`, {
        cwd,
      });
    expect(edit(50)).toMatchObject({ stdout: '', stderr: expect.stringContaining('has had it locked for 0.05 s') });
    child.kill('SIGKILL');
    await done;
    expect([edit(30_000).stdout, readdirSync(cwd)]).toEqual(['edited\n', []]);
  });
});

test('the lock is the address that every runtime, and every release, takes for the file', () => {
  enterScratch();
  const { dev, ino } = statSync('.', { bigint: true });
  const address = `@shellac-${dev}-${ino}-${FNV_OF_A}`.padEnd(108, '.');
  const isBound = () => readFileSync('/proc/net/unix', 'latin1').includes(` ${address}\n`);
  expect([withEditLock('a', isBound), isBound()]).toEqual([true, false]);
});

test('a user who may not write the folder locks out others, from that file alone', async () => {
  const cwd = enterScratch({ 'closed/file': '' });
  bash('chmod 555 closed');
  await holder('closed/file', { cwd, unprivileged: true });
  expect(() => isFree('closed/file')).toThrow(LOCKED);
  expect(isFree('closed/other')).toBe(true);
});

test('a lock may be nested, and is given up after a failure', () => {
  const cwd = enterScratch();
  const edit = () => {
    writeFile('file', 'a\n');
    appendFile('./file', 'b\n');
    appendLine(`${cwd}/file`, 'c');
    throw new Error('midway');
  };
  expect(() => withEditLock('file', edit)).toThrow('midway');
  expect(() => withEditLock('file', async () => {})).toThrow('must be synchronous');
  expect(script(`${IMPORT} fs.appendLine('file', 'd')`, { cwd }).status).toBe(0);
  expect(linesOf('file')).toEqual(['a', 'b', 'c', 'd']);
});

test.skipIf(!installed('flock'))(
  'a script may hold flock on the file and its folder, or pipe an edit into a write',
  () => {
    const code = `flock . flock file shellac fs_append_line file b
    { head -c 200000 /dev/zero | tr '\\0' '\\n'; shellac line_append c file; cat file; } | shellac fs_sponge file
    grep . file`;
    expect(bash(code, { cwd: scratch({ file: 'a\n' }) })).toEqual({ status: 0, stdout: 'a\nb\nc\n', stderr: '' });
  },
);

test('a writer that is killed while it waits leaves no draft', async () => {
  const cwd = scratch({ file: 'old' });
  await holder('file', { cwd });
  const { child, done, waitFor } = startScript(`${IMPORT} console.log('writing'); fs.writeFile('file', 'new');`, {
    cwd,
  });
  await waitFor('writing');
  await setTimeout(200);
  child.kill('SIGKILL');
  await done;
  expect([readdirSync(cwd), linesOf(`${cwd}/file`)]).toEqual([['file'], ['old']]);
});
