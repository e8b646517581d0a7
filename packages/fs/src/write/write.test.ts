import {
  chmodSync,
  chownSync,
  closeSync,
  linkSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { bash, enterScratch, hasFault, isRoot, scratch, script, startScript } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { appendFile, readChunks, sponge, writeFile } from '../index.ts';

const read = (path) => readFileSync(path, 'latin1');
const modeOf = (path) => statSync(path).mode & 0o7777;
const MIB = 1024 * 1024;

/** Runs one call in a process of its own, and gives the error that it ended with. */
function attempt(call, options) {
  // Deno, unlike the others, would be killed at the limit on file size.
  const code = `import * as fs from '@shellac/fs';
    process.on('SIGXFSZ', () => {});
    try { ${call}; console.log('{}'); } catch (error) { console.log(JSON.stringify({ ...error, message: error.message })); }`;
  return JSON.parse(script(code, options).stdout);
}

/** Lowers the running process's own limit on the size of a file, as `ulimit -f` does. */
const limitSize = (bytes) =>
  `process.getBuiltinModule('node:child_process').execSync('prlimit --fsize=${bytes}: --pid ' + process.pid)`;

describe('what a write keeps', () => {
  test('a reader that has the file open goes on seeing the old content', () => {
    enterScratch({ file: 'old' });
    const fd = openSync('file', 'r');
    writeFile('file', 'new');
    expect([read(fd), read('file'), readdirSync('.')]).toEqual(['old', 'new', ['file']]);
    closeSync(fd);
  });

  test('the mode, set-ID bits included, and the owner', () => {
    enterScratch({ file: 'old' });
    if (isRoot) chownSync('file', 1234, 5678);
    chmodSync('file', 0o6750);
    const { mode, uid, gid } = statSync('file');
    writeFile('file', 'new');
    expect(statSync('file')).toMatchObject({ mode, uid, gid });
  });

  test('a chain of symlinks, even to a file that is not there yet', () => {
    enterScratch({ 'real/': '', first: { link: 'second' }, second: { link: 'real/file' } });
    writeFile('first', 'one');
    writeFile('first', 'two');
    expect([readlinkSync('first'), readlinkSync('second'), read('real/file')]).toEqual(['second', 'real/file', 'two']);
  });

  test.each([0, 2, 3, 5, 3 * MIB])('hard links, when 3 bytes become %i', (size) => {
    enterScratch({ file: 'old' });
    linkSync('file', 'twin');
    const content = Buffer.alloc(size, 'abcdefg');
    writeFile('file', content);
    expect(readFileSync('twin').equals(content)).toBe(true);
    expect(readdirSync('.').sort()).toEqual(['file', 'twin']);
  });

  const writer = {
    'write.mjs': `import { writeFile } from '${import.meta.dirname}/../../dist/index.js'; writeFile(process.argv[2], 'new');`,
  };

  test('a pipe, and the file behind a descriptor', () => {
    const code = `mkfifo pipe; cat pipe & node write.mjs pipe; wait; test -p pipe && node write.mjs /dev/stdout | cat
      exec 3>${hasFault('inheritedDescriptors') ? '>' : ''}file 4<file; node write.mjs /dev/fd/3; cat <&4`;
    expect(bash(code, { cwd: scratch(writer) })).toEqual({ status: 0, stdout: 'newnewnew', stderr: '' });
  });

  test.runIf(bash('unshare --mount true').status === 0)('a bind mount, as /etc/hosts is in a container', () => {
    const code = "unshare --mount sh -c 'mount --bind source file && node write.mjs file'; cat source; ls -A";
    expect(bash(code, { cwd: scratch({ ...writer, source: 'old', file: '' }) }).stdout).toBe(
      'newfile\nsource\nwrite.mjs\n',
    );
  });

  test('a new file follows the umask, unless it is given a mode', () => {
    const cwd = scratch({ old: '' });
    attempt(
      `process.umask(0o027); fs.writeFile('a/b/plain', ''); for (const name of ['new', 'old']) fs.writeFile(name, '', { mode: 0o606 })`,
      { cwd },
    );
    expect(['a/b/plain', 'new', 'old'].map((name) => modeOf(`${cwd}/${name}`))).toEqual([0o640, 0o606, 0o606]);
  });

  test.skipIf(hasFault('strayBytes'))('names that are very long or not UTF-8', () => {
    enterScratch();
    for (const name of ['é'.repeat(127), 'caf\udce9/\udcff']) {
      writeFile(name, 'new');
      expect(String(...readChunks(name))).toBe('new');
    }
    expect(read(Buffer.from('caf\xe9/\xff', 'latin1'))).toBe('new');
  });
});

describe('faults', () => {
  test.each([
    ['folder', 'EISDIR'],
    ['new/', 'EISDIR'],
    ['loop', 'ELOOP'],
    ['file/below', 'ENOTDIR'],
    ['', 'ENOENT'],
  ])('%j is refused with %s', (path, code) => {
    enterScratch({ 'folder/': '', loop: { link: 'loop' }, file: '' });
    expect(() => writeFile(path, 'new')).toThrow(expect.objectContaining({ code, path }));
    expect(readdirSync('.').sort()).toEqual(['file', 'folder', 'loop']);
  });

  test('content that fails midway leaves the old, and no temporary file', async () => {
    enterScratch({ file: 'old' });
    function* pieces() {
      yield Buffer.alloc(2 * MIB);
      throw new Error('the source broke');
    }
    expect(() => writeFile('file', pieces())).toThrow('the source broke');
    await expect(sponge('file', pieces())).rejects.toThrow('the source broke');
    expect([read('file'), readdirSync('.')]).toEqual(['old', ['file']]);
  });

  test.each(['writeFile', 'appendFile'])('%s past the limit on file size leaves the old content', (name) => {
    const cwd = scratch({ file: 'old' });
    expect(attempt(`${limitSize(1024)}; fs.${name}('file', 'x'.repeat(5000))`, { cwd })).toMatchObject({
      code: 'EFBIG',
      path: 'file',
    });
    expect([read(`${cwd}/file`), readdirSync(cwd)]).toEqual(['old', ['file']]);
  });

  describe('while overwriting in place', () => {
    // The last piece is empty, so the draft is whole on the disk when the limit falls.
    const call = `fs.writeFile('file', (function* () { yield 'n'.repeat(${2 * MIB}); ${limitSize(MIB)}; })())`;

    test('a failure to grow leaves the old content', () => {
      const cwd = scratch({ file: 'old' });
      linkSync(`${cwd}/file`, `${cwd}/twin`);
      expect(attempt(call, { cwd })).toMatchObject({ code: 'EFBIG', path: 'file' });
      expect([read(`${cwd}/file`), readdirSync(cwd).sort()]).toEqual(['old', ['file', 'twin']]);
    });

    test('a later failure says where the new content is', () => {
      const cwd = scratch({ file: 'o'.repeat(3 * MIB) });
      linkSync(`${cwd}/file`, `${cwd}/twin`);
      const { code, message, savedAs } = attempt(call, { cwd });
      expect([code, message]).toEqual([
        'EFBIG',
        `Cannot finish overwriting file (EFBIG): its new content is whole in ${savedAs}`,
      ]);
      expect(read(savedAs) === 'n'.repeat(2 * MIB)).toBe(true);
    });
  });

  test('SIGKILL at any moment leaves the file wholly old or wholly new', async () => {
    const code = `import { writeFile } from '@shellac/fs';
      const contents = [Buffer.alloc(${2 * MIB}, 'a'), Buffer.alloc(1000, 'b')];
      for (let turn = 0; ; turn++) {
        writeFile('file', contents[turn % 2]);
        if (turn === 0) console.log('writing');
      }`;
    for (const delayMs of fc.sample(fc.nat(40), 15)) {
      const cwd = scratch();
      const { child, done, waitFor } = startScript(code, { cwd });
      await waitFor('writing');
      await setTimeout(delayMs);
      child.kill('SIGKILL');
      await done;
      expect(['a'.repeat(2 * MIB), 'b'.repeat(1000)].includes(read(`${cwd}/file`))).toBe(true);
    }
  });

  test.each(['SIGINT', 'SIGKILL'])('%s during a long write leaves no temporary file', async (signal) => {
    const cwd = scratch({ file: 'old' });
    const code = `import { writeFile } from '@shellac/fs';
      writeFile('file', (function* () { yield Buffer.alloc(${2 * MIB}); console.log('writing'); for (;;); })());`;
    const { child, waitFor } = startScript(code, { cwd });
    await waitFor('writing');
    expect(readdirSync(cwd)).toHaveLength(2);
    process.kill(-child.pid, signal);
    await expect.poll(() => readdirSync(cwd), { timeout: 30_000 }).toEqual(['file']);
    expect(read(`${cwd}/file`)).toBe('old');
  });
});

describe('a user who is not root', () => {
  const write = (cwd, path) =>
    attempt(`fs.writeFile('${path}', 'new')`, { cwd, unprivileged: true, env: { TMPDIR: cwd } });

  test('is refused a read-only file, although the folder would allow a rename', () => {
    const cwd = scratch({ file: 'old' });
    chmodSync(`${cwd}/file`, 0o444);
    expect([write(cwd, 'file').code, read(`${cwd}/file`)]).toEqual(['EACCES', 'old']);
  });

  test('can change a file in an unwritable folder, but not add one', () => {
    const cwd = scratch({ 'locked/file': 'the old' });
    bash('chmod 666 locked/file; chmod 555 locked', { cwd });
    expect([write(cwd, 'locked/file'), read(`${cwd}/locked/file`), readdirSync(cwd)]).toEqual([{}, 'new', ['locked']]);
    expect(write(cwd, 'locked/other')).toMatchObject({ code: 'EACCES', path: 'locked/other' });
  });

  test.runIf(isRoot)("does not become the owner of another's file", () => {
    const cwd = scratch({ file: 'old' });
    chmodSync(`${cwd}/file`, 0o666);
    write(cwd, 'file');
    expect([read(`${cwd}/file`), statSync(`${cwd}/file`).uid, readdirSync(cwd)]).toEqual(['new', 0, ['file']]);
  });
});

test('pieces may come from the file itself, through one reused buffer', () => {
  enterScratch({ file: 'abc' });
  const buffer = Buffer.alloc(1);
  function* doubled() {
    for (const chunk of readChunks('file')) for (const byte of chunk) yield* [buffer.fill(byte), buffer];
  }
  writeFile('file', doubled());
  expect(read('file')).toBe('aabbcc');
});

test('an appending sponge keeps what was added to the file while it waited', async () => {
  enterScratch();
  writeFileSync('file', 'one ');
  async function* pieces() {
    yield 'three';
    appendFile('file', 'two ');
  }
  await sponge('file', pieces(), { append: true });
  expect([read('file'), readdirSync('.')]).toEqual(['one two three', ['file']]);
});
