import { readdirSync, readFileSync } from 'node:fs';
import { bash, installed, SSHD, scratch, serveSsh } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { sh } from '../exec.fixture.ts';
import { $ } from '../index.ts';

const BOTH = sh('echo 1; echo 2 >&2; echo 3; echo 4 >&2');
const read = (file) => readFileSync(file, 'utf8');

describe.each([
  ['here', async () => ({})],
  ...(installed('ssh', SSHD) ? [['on a host', async () => (await serveSsh()).via]] : []),
])('%s', (_, place) => {
  test.each([false, true])('stdout and stderr share a file under any of its names (atomic: %s)', async (atomic) => {
    const cwd = scratch({ old: 'old\n', link: { link: 'old' }, here: { link: '.' } });
    const there = $({ ...(await place()), cwd });
    for (const [file, other] of [
      ['old', 'link'],
      ['new', `${cwd}/here/new`],
    ]) {
      await there({ stdout: { file, atomic }, stderr: { file: other, atomic } })`${BOTH}`;
      expect(read(`${cwd}/${file}`)).toBe('1\n2\n3\n4\n');
    }
    await there({ stdout: { file: 'a', atomic }, stderr: { file: 'b', atomic } })`${BOTH}`;
    expect([read(`${cwd}/a`), read(`${cwd}/b`)]).toEqual(['1\n3\n', '2\n4\n']);
    expect(readdirSync(cwd).sort()).toEqual(['a', 'b', 'here', 'link', 'new', 'old']);
  });

  test('a job that would lose a file is refused', async () => {
    const cwd = scratch({ f: 'b\na\n', link: { link: 'f' } });
    const there = $({ ...(await place()), cwd, check: false });
    const [input, stdout] = [{ file: 'f' }, { file: './link' }];
    await expect(there`sort < f > f`).rejects.toThrow('its input must not be emptied');
    await expect(there`sort < link | uniq 2> f`).rejects.toThrow('its input must not be emptied');
    await expect(there({ input, stdout })`sort`).rejects.toThrow('its input must not be emptied');
    await expect(there({ stdout, stderr: { file: 'f', append: true } })`true`).rejects.toThrow('in one way');
    expect(read(`${cwd}/f`)).toBe('b\na\n');

    await there({ input, stdout: { ...stdout, atomic: true } })`sort`;
    await there`grep -c . < f | cat >> f`;
    expect(read(`${cwd}/f`)).toBe('a\nb\n2\n');
    expect((await there`cat < /dev/null > /dev/null`).status).toBe(0);
  });
});

test.each(['input', 'stdout', 'stderr'])('a named pipe as %s does not block the script', async (name) => {
  const cwd = scratch();
  bash('mkfifo queue', { cwd });
  await expect($({ cwd, [name]: { file: 'queue' } })`cat`).rejects.toThrow('a named pipe must be given to < or >');
});
