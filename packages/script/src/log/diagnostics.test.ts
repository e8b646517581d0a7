import { isNode, run, script, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';
import { project, using } from '../script.fixture.ts';

const FILE = 'a (b) é/job.mjs';
const oddlyNamed = (code) => project('', { [FILE]: using(code), 'link.mjs': { link: FILE } });

test('debug, warn and die name the place of the call', () => {
  const cwd = oddlyNamed(`\ndebug('n', [1]);\nwarn('low');\ndie('full');\nconsole.log('after');`);
  const { stderr, ...rest } = run(['node', FILE], { cwd, env: { DEBUG: 'ON' } });
  expect(rest).toEqual({ status: 1, stdout: '' });
  expect(stderr.slice(20).replaceAll(`${cwd}/${FILE}`, 'F')).toBe('[F:2] n [ 1 ]\n====>F:(3): low\n====>F:(4): full\n');
});

test('die never ends with a status that would read as success by mistake', () => {
  expect(script(using(`debug('hidden'); die('no', { status: 256 });`))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^====>/),
  });
});

test('they are coloured on a terminal, unless NO_COLOR is set', async () => {
  const cwd = oddlyNamed(`warn('low'); die('full');`);
  const { stdout } = await terminal('node link.mjs; NO_COLOR=1 node link.mjs', { cwd }).done;
  expect(stdout.match(/\x1b\[[\d;]+m|low|full/g).join('')).toBe('\x1b[1;33mlow\x1b[0m\x1b[1;31mfull\x1b[0mlowfull');
});

test('stacktrace gives every frame of the script, and no other', () => {
  const cwd = oddlyNamed(`function deep(n) { return [...(n ? deep(n - 1) : stacktrace({ skip: 20 }))]; }
    async function outer() { ${isNode ? 'await null;' : ''} return [0].map(() => [...deep(20)])[0]; }
    console.log(JSON.stringify(await outer()));`);
  const frames = [
    ['deep', 1],
    ['<anonymous>', 2],
    ['outer', 2],
    ['main', 3],
  ];
  expect(JSON.parse(run(['node', FILE], { cwd }).stdout)).toEqual(
    frames.map(([name, line]) => ({ name, file: `${cwd}/${FILE}`, line })),
  );
});

test('dir follows the entry script through a symlink, and there is none under -e', () => {
  const cwd = oddlyNamed(`process.chdir('/'); console.log(dir()); console.log(dir(import.meta.url));`);
  expect(run(['node', 'link.mjs'], { cwd }).stdout).toBe(`${cwd}/a (b) é\n`.repeat(2));
  expect(run(['node', '--input-type=module', '-e', using('dir()'), '/etc'], { cwd }).stderr).toContain(
    'no script file',
  );
});
