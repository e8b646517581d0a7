import { readFileSync } from 'node:fs';
import { bash, hasFault, moduleProject } from '@shellac/testing';
import { expect, test } from 'vitest';
import { using } from '../exec.fixture.ts';

const DESCRIPTORS = ['', '7<. 40<. 220<.'];

function runWith(redirections, code) {
  const cwd = moduleProject(using(code));
  return { cwd, ...bash(`node job.mjs ${redirections}`, { cwd }) };
}

test.each(DESCRIPTORS)('the command outlives a script that has "%s", and inherits nothing', async (redirections) => {
  const code = `const waiter = 'while kill -0 "$0" 2>/dev/null; do sleep 0.02; done; echo $$; readlink $(seq -f /proc/$$/fd/%g 0 300); echo done';
    console.log(await background(['sh', '-c', waiter, String(process.pid)], { logFile: 'log' }));`;
  const { cwd, stdout } = runWith(redirections, code);
  await expect.poll(() => readFileSync(`${cwd}/log`, 'utf8'), { timeout: 60_000 }).toContain('done');
  const [pid, ...held] = readFileSync(`${cwd}/log`, 'utf8').split('\n').slice(0, -2);
  const others = held.slice(3).filter((file) => !(hasFault('inheritedDescriptors') && /\/(log|null)$/.test(file)));
  expect([`${pid}\n`, held.length >= 3, others]).toEqual([stdout, true, []]);
});

test.each(DESCRIPTORS)('a command that cannot start is an error in a script that has "%s"', (redirections) => {
  const code = `for (const program of ['no-such-tool', './job.mjs', './job.mjs/x'])
    await background([program]).catch((error) => console.log(error.name, error.status));`;
  expect(runWith(redirections, code).stdout).toBe('CommandError 127\nCommandError 126\nCommandError 126\n');
});
