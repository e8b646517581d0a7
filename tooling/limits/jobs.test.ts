import { enterScratch, startScript } from '@shellac/testing';
import { expect, test } from 'vitest';

const BYTES = 1e9;
const LINE_BYTES = 100;
const MAX_PEAK_BYTES = 128e6;

const PRELUDE = `import { $ } from '@shellac/exec'; import { readFileSync, statSync } from 'node:fs';
  const source = ['sh', '-c', 'yes ${'x'.repeat(LINE_BYTES - 1)} | head -c ${BYTES}'];
  let bytes = 0;`;

test.for([
  ['through a pipeline', 'bytes = Number(await $`${source} | cat | wc -c`.text());'],
  ['into a file', "await $`${source} | cat > out`; bytes = statSync('out').size;"],
  [
    'into an atomic file',
    "await $({ stdout: { file: 'out', atomic: true } })`${source}`; bytes = statSync('out').size;",
  ],
  ['through lines()', 'for await (const line of $`${source} | cat`.lines()) bytes += line.length + 1;'],
  ['through onLine', "await $({ stdout: 'ignore', onLine: (line) => (bytes += line.length + 1) })`${source}`;"],
  [
    'from an iterable',
    `async function* input() { for (let n = 0; n < ${BYTES / 1e5}; n++) yield Buffer.alloc(1e5); }
    bytes = Number(await $({ input: input() })\`wc -c\`.text());`,
  ],
])('a gigabyte %s stays under 128 MB', async ([, code]) => {
  enterScratch();
  const report = "console.log(bytes, /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] * 1024);";
  const { stdout, stderr } = await startScript(PRELUDE + code + report).done;
  const [bytes, peak] = stdout.split(' ').map(Number);
  expect([stderr, bytes]).toEqual(['', BYTES]);
  expect(peak).toBeLessThan(MAX_PEAK_BYTES);
});
