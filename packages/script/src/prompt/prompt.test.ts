import { bash, script, startScript, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { project, using } from '../script.fixture.ts';

const show = (call) => `console.log('answer ' + JSON.stringify(await ${call}));`;

/** The modes are compared as soon as the script has ended, and the shell survives any signal to its group. */
function inTerminal(code, redirection = '') {
  const check = 'echo "status $?"; [ "$(stty -g)" = "$modes" ] && echo restored';
  const line = `trap : INT QUIT; ulimit -c 0; modes=$(stty -g); node job.mjs ${redirection}; ${check}`;
  return terminal(line, { cwd: project(code) });
}

describe('in a terminal', () => {
  test.each([
    [`promptConfirm('Go')`, 'Y', 'Go [y/N]? Y\r\nanswer true'],
    [`promptConfirm('Go')`, '\r', 'Go [y/N]? \r\nanswer false'],
    [`promptResponse('Go')`, ' Zoë \r', 'Go ?  Zoë \r\nanswer "Zoë"'],
    [`promptResponse('Go')`, '\x04', 'Go ? \r\nNo answer in the input\r\nanswer undefined'],
    [`promptPassword('Go')`, 'x\x15 \\😀\x7fé\r', 'Go: *\b \b***\b \b*\r\nanswer " \\\\é"'],
    [`promptPassword('Go')`, '\x04', 'Go: \r\nNo answer in the input\r\nanswer undefined'],
    [`promptKey('Go')`, '😀', 'Goanswer "😀"'],
    [`promptKey('Go')`, '\x1b[1;5A', 'Goanswer "\\u001b[1;5A"'],
    [`promptKey('Go')`, '\x1b', 'Goanswer "\\u001b"'],
    [`promptKey('Go', { timeoutMs: 50 })`, '', 'Go\r\nNo answer within 0.05s\r\nanswer undefined'],
    [
      `promptKey('Go', { signal: AbortSignal.timeout(50) }).catch(({ name }) => name)`,
      '',
      'Go\r\nanswer "TimeoutError"',
    ],
  ])('%s, given %j', async (call, keys, screen) => {
    // Node puts the modes back as it exits, so the script looks for itself too.
    const modes = `process.getBuiltinModule('node:child_process').execSync('stty -g </dev/tty').toString()`;
    const session = inTerminal(`const modes = ${modes}; ${show(call)} process.exitCode = modes === ${modes} ? 0 : 9;`);
    await session.waitFor('Go');
    session.type(keys);
    // Deno clears the line as it starts.
    expect((await session.done).stdout.replace(/^(\x1b\[\d*[GJK])+/, '')).toBe(`${screen}\r\nstatus 0\r\nrestored\r\n`);
  });

  test.each([
    ['Ctrl-C', '', '\x03', 130],
    ['Ctrl-\\', '', '\x1c', 131],
    ['HUP', `setTimeout(() => process.kill(process.pid, 'SIGHUP'));`, '', 129],
    ['an uncaught error', 'setTimeout(() => { throw new Error(); });', '', 1],
  ])('the modes are restored after %s', async (_, code, keys, status) => {
    const session = inTerminal(`${code} ${show(`promptPassword('Go')`)}`);
    await session.waitFor('Go');
    session.type(keys);
    expect((await session.done).stdout).toContain(`status ${status}\r\nrestored`);
  });

  test('a secret stays hidden after a Ctrl-C that the script survives', async () => {
    const echo = `execSync('stty -a </dev/tty').toString().match(/-?echo /)[0]`;
    const session = inTerminal(
      `import { execSync } from 'node:child_process';
      process.on('SIGINT', () => console.log(${echo} + 'interrupted')); ${show(`promptPassword('Go')`)}`,
    );
    await session.waitFor('Go');
    session.type('a\x03');
    await session.waitFor('interrupted');
    session.type('b\r');
    expect((await session.done).stdout).toContain('Go: *-echo interrupted\r\n*\r\nanswer "ab"');
  });

  test('with tty, prompts follow one another and leave stdin and stderr alone', async () => {
    const asks = show(`promptPassword('Go', { tty: true })`) + show(`promptResponse('Name', { tty: true })`);
    const session = inTerminal(`${asks} console.log(fs.readFileSync(0, 'utf8'));`, '<<<data 2>/dev/null');
    await session.waitFor('Go');
    session.type('pw\r');
    await session.waitFor('Name');
    session.type('me\r');
    expect((await session.done).stdout).toMatch(
      /^Go: \*\*\s+answer "pw"\s+Name \? me\s+answer "me"\s+data\s+status 0\s+restored/,
    );
  });
});

describe('without one', () => {
  const ALL = ['promptConfirm(undefined, o)', `promptResponse('A', o)`, `promptPassword('B', o)`, `promptKey('C', o)`];
  const each = (options) => `const o = ${options}; ${ALL.map(show).join('')}`;
  const NONE = `answer false\n${'answer undefined\n'.repeat(3)}`;

  test.each(['</dev/null', '<&-', '< <(:)'])('there is no answer under %s', (redirection) => {
    const { stdout, stderr } = bash(`node job.mjs ${redirection}`, { cwd: project(each('{}')) });
    expect([stdout, stderr.match(/No answer/g).length]).toEqual([NONE, 4]);
  });

  test.each(['{ timeoutMs: 20 }', '{ tty: true }'])(
    'a silent stdin does not hang a script with %s',
    async (options) => {
      expect(await startScript(using(each(options))).done).toMatchObject({ status: 0, stdout: NONE });
    },
  );

  test.each(['cat input |', 'exec <input;'])('no byte past an answer is taken, under %s', (source) => {
    const cwd = project(`${each('{}')} console.log((await run(['cat'], { output: 'inherit' })).stdout);`, {
      input: 'yes\r\n\n a \r\n b \n\r\nrest',
    });
    expect(bash(`${source} node job.mjs`, { cwd }).stdout).toBe(
      'answer true\nanswer "a"\nanswer " b "\nanswer ""\nrest\n',
    );
  });

  test('process.stdin can be read after a prompt', () => {
    const code = `${show('promptConfirm()')} for await (const chunk of process.stdin) console.log(String(chunk));`;
    expect(script(using(code), { input: 'y\nrest' }).stdout).toBe('answer true\nrest\n');
  });

  test('endless input comes to an end', () => {
    const cwd = project(show(`promptResponse('Name')`));
    expect(bash(`yes '' | node job.mjs`, { cwd }).stdout).toBe('answer undefined\n');
    expect(bash('node job.mjs </dev/zero', { cwd }).stderr).toContain('longer than the limit of 64 KiB');
  });
});
