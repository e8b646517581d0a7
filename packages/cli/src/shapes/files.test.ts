import { readFileSync } from 'node:fs';
import { bash, scratch, start, startScript } from '@shellac/testing';
import { expect, test } from 'vitest';

const INIT = 'eval "$(shellac init bash)"';

test('editors of every kind, in the helper and in processes, lose no line', () => {
  const code = `${INIT}
    edit() {
      line_ensure -n 1 "a$1=1" f; fs_ini_val f "b$1" 1; insln 1 f "c$1=1"; line_append "d$1=1" f; line_remove "^old$1=" f
    }
    for n in 1 2 3 4; do edit $n & SHELLAC_RESIDENT=0 edit 1$n & done
    wait; grep -c '^[a-d]' f; grep -c old f; ls -A`;
  const f = [1, 2, 3, 4].map((n) => `old${n}=1\nold1${n}=1\n`).join('');
  expect(bash(code, { cwd: scratch({ f }) })).toEqual({ status: 0, stdout: '32\n0\nf\n', stderr: '' });
});

test('the helper serves other calls while some wait for a file', async () => {
  const cwd = scratch({ f: 'old\n' });
  const hold = `import { withEditLock } from '@shellac/fs';
    withEditLock('f', () => { console.log('holding'); process.getBuiltinModule('node:fs').readFileSync(0); });`;
  const holder = startScript(hold, { cwd });
  await holder.waitFor('holding');
  const code = `${INIT}; str_toupper start
    line_append a f & echo b | fs_sponge -a f &
    sleep 0.3; str_toupper served; wait`;
  const { waitFor, done } = start(['bash', '--norc', '-c', code], { cwd });
  await waitFor('SERVED');
  expect(readFileSync(`${cwd}/f`, 'utf8')).toBe('old\n');
  holder.child.stdin.end();
  expect(await done).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(`${cwd}/f`, 'utf8').split('\n').sort()).toEqual(['', 'a', 'b', 'old']);
});
