import { scratch, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';

/** Runs a module in a terminal, and then reports its status and whether the modes are as they were. */
function inTerminal(code, options) {
  const cwd = scratch({ 'main.mjs': `import * as text from '${import.meta.dirname}/../../dist/index.js';\n${code}` });
  const shell = `trap 'echo interrupted' INT; before=$(stty -g); node main.mjs </dev/null 2>&1 | cat
    echo "status \${PIPESTATUS[0]}"; [[ $(stty -g) == "$before" ]] && echo restored`;
  return terminal(shell, { cwd, ...options });
}

test('two queries at once each get their own answer, whatever else is typed', async () => {
  const { waitFor, type, done } = inTerminal(
    `const options = { timeoutMs: 60000 };
    console.log(JSON.stringify(await Promise.all([text.queryCursor(options), text.queryPixels(options)])));`,
    { env: { TMUX: 'set' } },
  );
  await waitFor('\x1b[6n');
  type('keys\x1b[A\x1b[8;');
  type('21R');
  await waitFor('\x1bPtmux;\x1b\x1b[14t\x1b\\');
  type('\x1b[4;800;1200t');
  expect((await done).stdout).toContain('[{"row":8,"column":21},{"width":1200,"height":800}]\r\nstatus 0\r\nrestored');
});

test('Ctrl-C restores the modes and interrupts the whole job', async () => {
  const { waitFor, type, done } = inTerminal(
    'await text.queryCursor({ timeoutMs: 60000 }); setInterval(() => {}, 1000);',
  );
  await waitFor('\x1b[6n');
  type('\x03');
  expect((await done).stdout).toMatch(/interrupted\r\nstatus 130\r\nrestored/);
});

test.each([
  ['a timeout', 'console.log(await text.queryCursor({ timeoutMs: 10 }))', 'undefined\r\nstatus 0'],
  [
    'an abort',
    'await text.queryCursor({ timeoutMs: 60000, signal: AbortSignal.timeout(10) }).catch((error) => console.log(error.name))',
    'TimeoutError\r\nstatus 0',
  ],
  ['SIGTERM', 'text.queryCursor({ timeoutMs: 60000 }); process.kill(process.pid)', 'status 143'],
])('%s restores the modes', async (_, code, outcome) => {
  expect((await inTerminal(code).done).stdout).toContain(`${outcome}\r\nrestored`);
});

test('the size is found through /dev/tty, afresh each time, and leaks no descriptor', async () => {
  const code = `import { execSync } from 'node:child_process';
    import { readdirSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    const first = text.terminalSize();
    const open = readdirSync('/dev/fd').length;
    for (let turn = 0; turn < 20; turn++) text.terminalSize();
    // Bun closes a stream's descriptor on another thread.
    for (let turn = 0; turn < 500 && readdirSync('/dev/fd').length > open; turn++) await setTimeout(10);
    const leaked = Math.max(0, readdirSync('/dev/fd').length - open);
    const alive = setInterval(() => {}, 1000);
    text.onResize((size) => {
      console.log(JSON.stringify([first, size, leaked]));
      clearInterval(alive);
    });
    execSync('stty cols 33 </dev/tty');`;
  const { stdout } = await inTerminal(code, { rows: 15, columns: 55, env: { LINES: '9' } }).done;
  expect(stdout).toContain('[{"rows":9,"columns":55},{"rows":15,"columns":33},0]');
});
