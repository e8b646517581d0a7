import { readFileSync } from 'node:fs';
import { enterScratch, scratch, script, startScript } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { createLogger, logmsg } from '../index.ts';
import { using } from '../script.fixture.ts';

const LOGGER = { logger: '#!/bin/sh\nprintf "<%s>" "$@" >>sent; echo refused >&2; exit "${REFUSE-0}"' };

function logged(options, use) {
  let text = '';
  use(createLogger({ ...options, stream: { write: (line) => (text += line) } }));
  return text.replace(/^[-\d]+ [:\d]+ /gm, '');
}

test('variables are read at each call, and options override them', () => {
  vi.stubEnv('PATH', enterScratch(LOGGER)).stubEnv('LOG_FILE', 'log').stubEnv('LOG_SYSLOG', 'on');
  const use = (log) => {
    for (const level of ['Err', 'loud']) {
      vi.stubEnv('LOG_LEVEL', level);
      log.warn('%s', { level });
      log.debug('detail');
    }
  };
  expect(logged({ tag: 'job' }, use)).toBe("[WARN] %s { level: 'loud' }\n");
  expect(logged({ level: 'debug', file: '', syslog: false }, use).match(/\[\w+]/g)).toHaveLength(4);
  expect(readFileSync('log', 'utf8').slice(20)).toBe("[WARN] %s { level: 'loud' }\n");
  expect(readFileSync('sent', 'utf8')).toBe("<-t><job><-p><user.warning><--><WARN: %s { level: 'loud' }>");
});

test('a destination that fails earns a warning, where logmsg throws', () => {
  vi.stubEnv('PATH', enterScratch(LOGGER)).stubEnv('REFUSE', '1');
  expect(logged({ file: 'no/log', syslog: true }, (log) => log.info('a'))).toMatch(
    /^\[INFO] a\nCannot log to "no\/log": .*\nCannot log to syslog: .*refused\n$/,
  );
  expect(() => logmsg('a')).toThrow('failed with status 1: refused');
  vi.stubEnv('PATH', '/no/such');
  expect(() => logmsg('a')).toThrow(expect.objectContaining({ name: 'RequirementError' }));
});

test.each([
  ['one\r\n2026-01-01 00:00:00 [INFO] two\n', 'one\n  | 2026-01-01 00:00:00 [INFO] two'],
  ['a\rb\x1b[2K\0\x7f\x85\v', 'a\\rb\\x1b[2K\\x00\\x7f\\x85\\x0b'],
  ['a\u2028b\u202ec\udc9b', 'a\\u2028b\\u202ec\\x9b'],
  ['C:\\new\té 👩‍💻', 'C:\\new\té 👩‍💻'],
])('%j forges no entry, and steers no terminal', (message, shown) => {
  enterScratch();
  expect(logged({ file: 'log' }, (log) => log.info(message))).toBe(`[INFO] ${shown}\n`);
  expect(readFileSync('log', 'utf8').slice(20)).toBe(`[INFO] ${shown}\n`);
});

test('nor does the name of a file that cannot be written', () => {
  expect(logged({ file: '/no/\x1b\r\x9b\nsuch' }, (log) => log.info('a'))).toMatch(
    /^\[INFO] a\nCannot log to [ -~]*\n$/,
  );
});

test('a closed stderr does not end the script', async () => {
  const code = `await new Promise((go) => process.stdin.on('end', go).resume());
    for (const n of [1, 2, 3]) { log.info(n); log.info(n); await sleep(1); } console.log('alive');`;
  const job = startScript(using(code));
  job.child.stderr.destroy();
  job.child.stdin.end();
  expect(await job.done).toMatchObject({ status: 0, stdout: 'alive\n' });
});

test('logTee copies the script, its commands and its cleanups, and each stream goes where it went', () => {
  const cwd = scratch({ log: 'old\n' });
  const code = `onExit(() => console.log('bye')); const stop = logTee('brief'); logTee('log'); console.error('e'); stop(); stop();
    await run(['sh', '-c', 'seq 50000'], { output: 'inherit' }); await run(['echo', 'captured']); process.exit(3);`;
  const { status, stdout, stderr } = script(using(code), { cwd });
  expect([status, stderr, stdout.split('\n').length, stdout.slice(-10)]).toEqual([3, 'e\n', 50_002, '50000\nbye\n']);
  expect(readFileSync(`${cwd}/log`, 'utf8') === `old\ne\n${stdout}`).toBe(true);
  expect(readFileSync(`${cwd}/brief`, 'utf8')).toBe('e\n');
});

test('under a TZ that means nothing, the time is in UTC and says so', () => {
  vi.stubEnv('TZ', 'Europe/Pariss');
  const write = vi.fn();
  createLogger({ stream: { write } }).error('full');
  expect(write).toHaveBeenCalledWith(expect.stringMatching(/:\d\dZ \[ERROR\] full\n$/));
});

test('no log or diagnostic shows a secret, but the terminal shows what a program printed', () => {
  const cwd = scratch();
  const code = `const secret = 'hunter\\n2'; redact(secret); logTee('tee');
    log.info(secret, { secret }, 'https://me:hunter3@host/'); debug(secret); warn(secret);
    await run(['echo', secret], { output: 'inherit' }); die(secret);`;
  const { stdout, stderr } = script(using(code), { cwd, env: { LOG_FILE: 'log', DEBUG: '1' } });
  expect(stdout).toBe('hunter\n2\n');
  const logs = [stderr, readFileSync(`${cwd}/log`, 'utf8'), readFileSync(`${cwd}/tee`, 'utf8')];
  expect(logs.map((text) => [text.includes('hunter'), text.match(/\*\*\*/g).length])).toEqual([
    [false, 6],
    [false, 3],
    [false, 7],
  ]);
});
