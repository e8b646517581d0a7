import { describe, expect, test, vi } from 'vitest';
import { RequirementError, runProgram, runProgramSync } from '../index.ts';

describe.each([runProgram, async (...args) => runProgramSync(...args)])('running a program', (run) => {
  test('passes arguments, input, variables and the directory as they are', async () => {
    const code = 'printf "%s %s %s " "$0" "$WHO" "$PWD"; cat; echo oops >&2; exit 3';
    const result = await run('sh', ['-c', code, '$(x) *'], { input: Buffer.of(0xff), env: { WHO: 'me' }, cwd: '/' });
    expect(result).toMatchObject({ status: 3, stdout: '$(x) * me / \udcff', stderr: 'oops\n' });
    expect(result.stdoutBytes.at(-1)).toBe(0xff);
  });

  test('a large input does not wait for the output to be read', async () => {
    expect((await run('cat', [], { input: Buffer.alloc(1e6) })).stdoutBytes.length).toBe(1e6);
  });

  test('a stray byte leaves the characters around it whole', async () => {
    const input = Buffer.concat([
      Buffer.from('é'),
      Buffer.of(0xe9),
      Buffer.from('€ 😀'),
      Buffer.of(0xc0, 0x80, 0xe2, 0x82),
    ]);
    expect((await run('cat', [], { input })).stdout).toBe('é\udce9€ 😀\udcc0\udc80\udce2\udc82');
  });

  test("the locale is the user's unless it is fixed", async () => {
    vi.stubEnv('LC_ALL', 'C.UTF-8');
    vi.stubEnv('LANGUAGE', 'de');
    const args = ['-c', 'echo "$LC_ALL/$LANGUAGE"'];
    expect((await run('sh', args)).stdout).toBe('C.UTF-8/de\n');
    expect((await run('sh', args, { locale: 'C' })).stdout).toBe('C/\n');
  });

  test('a variable can be withheld', async () => {
    vi.stubEnv('WHO', 'me');
    expect((await run('printenv', ['WHO'], { unset: ['WHO'] })).status).toBe(1);
  });

  test('a signal is a status above 128', async () => {
    expect((await run('sh', ['-c', 'kill -TERM $$'])).status).toBe(143);
  });

  test('what cannot be run is named', async () => {
    await expect(run('zq-none', [])).rejects.toThrow(RequirementError);
    await expect(run('sh', [], { cwd: '/no/such' })).rejects.toThrow('Cannot run sh in "/no/such": ENOENT');
    await expect(run('sh', ['caf\udce9'])).rejects.toThrow('arguments must be UTF-8');
  });
});

test('a time limit and a signal end the wait, although a grandchild holds the pipes', async () => {
  const args = ['-c', 'while echo; do sleep 0.1; done & wait'];
  await expect(runProgram('sh', args, { timeoutMs: 50 })).rejects.toMatchObject({ name: 'TimeoutError' });
  const controller = new AbortController();
  const running = runProgram('sh', args, { signal: controller.signal });
  controller.abort(new Error('enough'));
  await expect(running).rejects.toThrow('enough');
});
