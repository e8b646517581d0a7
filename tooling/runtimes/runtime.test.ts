import { bash, runtime, scratch, script, startScript } from '@shellac/testing';
import { expect, test } from 'vitest';

const TELL = "console.log(globalThis.Bun ? 'bun' : globalThis.Deno ? 'deno' : 'node')";

test('the scripts that a test starts are in its own runtime', async () => {
  const outcomes = [
    script(`import '@shellac/path'; ${TELL}`, { unprivileged: true }),
    await startScript(TELL).done,
    bash('node tell.mjs', { cwd: scratch({ 'tell.mjs': TELL }) }),
  ];
  expect(outcomes).toEqual(Array(3).fill({ status: 0, stdout: `${runtime}\n`, stderr: '' }));
});
