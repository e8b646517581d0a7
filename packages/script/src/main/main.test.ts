import { readFileSync, writeFileSync } from 'node:fs';
import { bash, hasFault, isNode, run, scratch, script } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { fromRoot, project, using } from '../script.fixture.ts';

const SPEC = `{
  name: 'job',
  description: 'Does it.',
  options: {
    to: { type: 'string', required: true, description: 'Where' },
    keep: { type: 'number', short: 'k', default: 7, description: 'How many' },
    by: { type: 'string', choices: ['age', 'name'] },
    port: { type: 'number', multiple: true },
    quiet: { type: 'boolean', short: 'q' },
  },
  positionals: { min: 1, max: 2 },
}`;

const withArguments = (line) =>
  script(using(`await main(${SPEC}, (input) => console.log(JSON.stringify(input)));`), { args: line.split(' ') });
const withBody = (body, env) => script(using(`await main({}, async () => { ${body} });`), { env });

test.each([
  ['--to x a', { to: 'x', keep: 7, port: [], quiet: false }, ['a']],
  [
    'a -qk1.5 --port 1 --port=-2 --by age --to= -- -h',
    { to: '', keep: 1.5, by: 'age', port: [1, -2], quiet: true },
    ['a', '-h'],
  ],
])('parses %s', (line, options, positionals) => {
  expect(JSON.parse(withArguments(line).stdout)).toEqual({ options, positionals });
});

test.each([
  ['a', "Option '--to' is required"],
  ['--to x a --nope', "Unknown option '--nope'"],
  ['--to x a -k 0x10', `Option '--keep' must be a number, got "0x10"`],
  ['--to x a --by size', `Option '--by' must be one of age, name, got "size"`],
  ['--to x', 'Expected at least 1 argument, got 0'],
  ['--to x a b c', 'Unexpected argument "c"'],
])('refuses %s', (line, message) => {
  expect(withArguments(line)).toEqual({ status: 2, stdout: '', stderr: `job: ${message}\nUsage: job [OPTIONS]\n` });
});

test('help needs no required option, and runs nothing', () => {
  const stdout = `Usage: job [OPTIONS]

Does it.

Options:
      --to STRING    Where (required)
  -k, --keep NUMBER  How many (default: 7)
      --by age|name
      --port NUMBER  (repeatable)
  -q, --quiet
  -h, --help         Show this help
`;
  expect(withArguments('-h')).toEqual({ status: 0, stdout, stderr: '' });
});

test('a script can take -h or --help for itself', () => {
  const code = `for (const [options, argv] of [[{ host: { type: 'string', short: 'h' } }, ['-h', 'db']], [{ help: { type: 'boolean' } }, ['--help']]])
    await main({ options, argv }, (input) => console.log(JSON.stringify(input.options)));`;
  expect(script(using(code)).stdout).toBe('{"host":"db"}\n{"help":true}\n');
});

test.each([
  ['return 3', 3, ''],
  ['return 256', 1, 'Cannot end the script: its status must be from 0 to 255, got 256\n'],
  [`throw 'text'`, 1, 'text\n'],
  [`throw new UsageError('no')`, 2, 'no\nUsage: script.mjs [OPTIONS]\n'],
  [`await run(['sh', '-c', 'exit 2'])`, 1, "sh -c 'exit 2' failed with status 2\n"],
  [`await run(['nope'])`, 127, 'nope failed with status 127: nope: command not found\n'],
  [`(await import('@shellac/core')).requires('nope')`, 127, 'The following requirements were not met:\nnope\n'],
  [`(await import('@shellac/core')).requires('A=b')`, 1, 'The following requirements were not met:\nA=b\n'],
])('a body that does `%s` gives status %i', (body, status, message) => {
  expect(withBody(body)).toEqual({ status, stdout: '', stderr: message && `script.mjs: ${message}` });
});

test('DEBUG adds the stack', () => {
  expect(withBody(`throw new Error('no')`, { DEBUG: 'true' }).stderr).toMatch(/^script.mjs: no\n.*at .*script.mjs:1/s);
});

test('a default that belies its type is refused', () => {
  const { status, stderr } = script(
    using(`await main({ options: { n: { type: 'number', default: '7' } } }, () => {});`),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot declare --n')]);
});

test('a closed stdout ends even a synchronous loop silently, after the cleanups', () => {
  const code = `await main({}, () => { onExit(() => { console.log(); console.error('cleaned'); }); for (;;) console.log('y'); });`;
  const cwd = project(code);
  expect(bash('node job.mjs | head -n 1; echo "${PIPESTATUS[0]}"', { cwd })).toMatchObject({
    stdout: 'y\n141\n',
    stderr: 'cleaned\n',
  });
});

test('die loses none of the output', () => {
  const cwd = project(`await main({}, () => { console.log('x'.repeat(2e6)); die('no'); });`);
  expect(bash('node job.mjs | wc -c', { cwd }).stdout.trim()).toBe('2000001');
});

test.skipIf(hasFault('strayBytes'))('arguments and variables that are not UTF-8 reach a command as they came', () => {
  const code = `await main({}, async ({ positionals }) => { await run(['sh', '-c', 'echo "$0$V"', ...positionals], { output: 'inherit' }); });`;
  const cwd = project(code);
  expect(bash(`V=$'\\xfe' node job.mjs $'\\xff'`, { cwd, encoding: 'latin1' }).stdout).toBe('\xff\xfe\n');
});

test.runIf(isNode)('the types of the options are inferred exactly', () => {
  const cwd = project('', { 'node_modules/@types': { link: fromRoot('node_modules/@types') } });
  const expected = [
    [`type: 'boolean'`, 'boolean'],
    [`type: 'string'`, 'string | undefined'],
    [`type: 'string', required: true`, 'string'],
    [`type: 'string', required: false`, 'string | undefined'],
    [`type: 'string', default: process.env.HOME`, 'string | undefined'],
    [`type: 'number', default: 0`, 'number'],
    [`type: 'number', multiple: true`, 'number[]'],
    [`type: 'string', choices: ['a', 'b']`, `'a' | 'b' | undefined`],
    [`type: 'string', choices: ['a', 'b'], default: 'a'`, `'a' | 'b'`],
    [`type: 'string', choices: ['a', 'b'], multiple: true`, `('a' | 'b')[]`],
    // The check itself must be able to fail.
    [`type: 'number'`, 'number'],
  ];
  const lines = expected.map(
    ([spec, type]) =>
      `main({ options: { x: { ${spec} } } }, ({ options }) => { true satisfies Same<typeof options.x, ${type}>; });`,
  );
  const rest = `main({}, ({ options }) => { options.absent; });
    main({ options: { all: { type: 'boolean' } }, commands: { up: { options: { n: { type: 'number', default: 1 } } }, down: {} } },
      ({ command, options }) => { true satisfies Same<typeof command, 'up' | 'down'>; options.all satisfies boolean;
        if (command === 'up') true satisfies Same<typeof options.n, number>;
        else options.n; });
    import { main } from '@shellac/script';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;
  writeFileSync(`${cwd}/types.mts`, [...lines, rest].join('\n'));
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --lib es2023 --types node'.split(' ');
  const { stdout } = run([fromRoot('node_modules/.bin/tsc'), ...flags, 'types.mts'], { cwd });
  expect(stdout.match(/^\S+?\(\d+|TS\d+/gm)).toEqual([
    'types.mts(11',
    'TS1360',
    'types.mts(12',
    'TS2339',
    'types.mts(16',
    'TS2339',
  ]);
});

test.each([
  ['', true],
  ['--no-cache', false],
  ['--no-cache --cache', true],
  ['-c --no-cache', false],
])('a boolean is switched off by --no-NAME, and the last word wins: %s', (line, cache) => {
  const code = `await main({ options: { cache: { type: 'boolean', short: 'c', default: true } } }, ({ options }) => console.log(JSON.stringify(options)));`;
  expect(JSON.parse(script(using(code), { args: line.split(' ') }).stdout)).toEqual({ cache });
});

describe('subcommands', () => {
  const spec = {
    name: 'app',
    dryRun: true,
    options: { host: { type: 'string', default: 'web1' } },
    commands: {
      up: { description: 'Start it', options: { wait: { type: 'boolean', default: true } } },
      down: { usage: 'UNIT', positionals: { min: 1, max: 1 } },
    },
  };
  const call = (line) =>
    script(using(`await main(${JSON.stringify(spec)}, (input) => console.log(JSON.stringify(input)));`), {
      args: line.match(/\S+/g) ?? [],
    });

  test.each([
    ['up', { command: 'up', options: { host: 'web1', wait: true }, positionals: [] }],
    ['--host down up down --no-wait', { command: 'up', options: { host: 'down', wait: false }, positionals: ['down'] }],
    ['down --host db -- -x', { command: 'down', options: { host: 'db' }, positionals: ['-x'] }],
  ])('parses %s', (line, input) => {
    expect(JSON.parse(call(line).stdout)).toEqual(input);
  });

  test.each([
    ['', 'The command must be one of up, down, got none', '[OPTIONS] COMMAND'],
    ['constructor --wait', 'The command must be one of up, down, got "constructor"', '[OPTIONS] COMMAND'],
    ['--wait up', "Unknown option '--wait'", '[OPTIONS] COMMAND'],
    ['down a --wait', "Unknown option '--wait'", 'down UNIT'],
    ['up --no-host', "Unknown option '--no-host'", 'up [OPTIONS]'],
    ['down', 'Expected 1 argument, got 0', 'down UNIT'],
  ])('refuses "%s"', (line, message, usage) => {
    expect(call(line)).toEqual({ status: 2, stdout: '', stderr: `app: ${message}\nUsage: app ${usage}\n` });
  });

  test('the script and each command have their help', () => {
    expect(call('--help').stdout).toContain(
      'Usage: app [OPTIONS] COMMAND\n\nCommands:\n  up    Start it\n  down\n\nOptions:',
    );
    expect(call('up -h').stdout).toMatch(
      /^Usage: app up \[OPTIONS\]\n\nStart it\n\nOptions:.*--host.*--\[no-\]wait.*--dry-run/s,
    );
  });
});

test('--dry-run switches the whole library to a dry run', () => {
  const code = using('await main({ dryRun: true }, async () => console.log(await $`echo ran`.text()));');
  expect([script(code).stdout, script(code, { args: ['--dry-run'] })]).toEqual([
    'ran\n',
    { status: 0, stdout: '\n', stderr: '[DRY-RUN] echo ran\n' },
  ]);
});

test('a failure shows its causes, hides secrets, and reaches LOG_FILE', () => {
  const LOG_FILE = `${scratch()}/log`;
  const body = `redact('hunter2');
    const roots = new AggregateError([new Error('refused'), new Error('bad hunter2')]);
    const error = new Error('Cannot deploy: no answer', { cause: new Error('no answer', { cause: roots }) });
    roots.cause = error;
    throw error;`;
  const lines = [
    'script.mjs: Cannot deploy: no answer',
    ...['AggregateError', 'refused', 'bad ***'].map((cause) => `  caused by: ${cause}`),
  ];
  expect(withBody(body, { LOG_FILE })).toEqual({ status: 1, stdout: '', stderr: `${lines.join('\n')}\n` });
  expect(readFileSync(LOG_FILE, 'utf8').slice(20)).toBe(`[ERROR] ${lines.join('\n  | ')}\n`);
  expect(withBody(body, { DEBUG: '1' }).stderr).not.toContain('bad hunter2');
});

test('an error that nothing catches reaches LOG_FILE too', () => {
  const LOG_FILE = `${scratch()}/log`;
  expect(withBody(`setTimeout(() => { throw new Error('late'); });`, { LOG_FILE }).status).toBe(1);
  expect(readFileSync(LOG_FILE, 'utf8')).toContain('[ERROR] script.mjs: late\n');
});

test('a failure stops the jobs that would keep the script alive', () => {
  expect(withBody("$`sleep 600`; throw 'broken';")).toEqual({ status: 1, stdout: '', stderr: 'script.mjs: broken\n' });
});

test.each(hasFault('stalledAwait') ? [''] : ['await ', ''])(
  'a body that never settles is a failure, after "%s"',
  (keyword) => {
    const code = `${keyword}main({}, () => { onExit((status) => console.log(status)); return new Promise(() => {}); });`;
    expect(script(using(code))).toEqual({
      status: 13,
      stdout: '13\n',
      stderr: expect.stringContaining('Cannot finish'),
    });
  },
);
