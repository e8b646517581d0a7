import { bash, canIsolate, fakeProgram, installed, run, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { logmsg } from '../index.ts';

/** Runs a command while it listens on a socket, and then prints each record that came. */
const LISTENER = `import socket, subprocess, sys
s = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM); s.bind(sys.argv[1]); subprocess.run(sys.argv[2:]); s.setblocking(False)
try:
    while True: print(s.recv(1 << 20).decode().split(' job: ', 1)[1])
except BlockingIOError: pass`;

const LONG = `${'é'.repeat(3839)}x😀${'y'.repeat(9000)}END`;
const SHOWN = /^\w{3} \d\d [\d:]{8} \S+ job: hello\n$/;

test('a message and its tag are one harmless line', () => {
  const calls = fakeProgram('logger');
  let shown = '';
  logmsg('a\r\nb\x1b[2J\0\n', { tag: 'x\ny', stream: { write: (line) => (shown += line) } });
  expect(calls()).toEqual([['-t', 'x\\ny', '--', 'a\\nb\\x1b[2J\\x00']]);
  expect(shown).toMatch(/^[^\n]* x\\ny: a\\nb\\x1b\[2J\\x00\n$/);
});

test('a script in the place of logger gets further options only for a long message', () => {
  const calls = fakeProgram('logger');
  for (const bytes of [1024, 1025]) bash('shellac logmsg "$1"', { args: ['x'.repeat(bytes)] });
  expect(calls().map((call) => call.slice(0, -1))).toEqual([['--'], ['--size', '8192', '--socket-errors=on', '--']]);
});

test('a log does not call a line lost that a script has taken', () => {
  fakeProgram('logger');
  expect(bash('LOG_SYSLOG=1 shellac log_info hello').stderr.slice(20)).toBe('[INFO] hello\n');
});

describe.skipIf(!installed('logger', 'busybox', 'python3') || !canIsolate())('with a /dev of its own', () => {
  const LOGGERS = {
    'util-linux': 'ln -s "$(command -v logger)" bin',
    BusyBox: 'ln -s "$(command -v busybox)" bin/logger',
    'a wrapper': `printf '#!/bin/sh\\nexec %s "$@"' "$(command -v logger)" >bin/logger && chmod +x bin/logger`,
  };

  function isolated(logger, code, message = '') {
    const setUp = `mount --bind /dev/null dev/null && mount --rbind dev /dev && mkdir bin && ${LOGGERS[logger]}`;
    const cwd = scratch({ listener: LISTENER, 'dev/null': '' });
    return run(['unshare', '-rm', 'sh', '-c', `${setUp} && PATH=$PWD/bin:$PATH && ${code}`, 'sh', message], { cwd });
  }

  const ON_STDERR = { status: 0, stdout: '', stderr: expect.stringMatching(SHOWN) };

  describe.each(Object.keys(LOGGERS))('and the logger of %s', (logger) => {
    test.each([
      [1, 'x'.repeat(1024)],
      [3, LONG],
    ])('a message of %i records arrives whole', (count, message) => {
      const { stdout, stderr } = isolated(logger, 'python3 listener /dev/log shellac logmsg -t job "$1"', message);
      const records = stdout.trimEnd().split('\n');
      expect([records.length, records.join(''), stderr]).toEqual([count, message, '']);
    });

    test('without a socket it goes to stderr', () => {
      expect(isolated(logger, 'shellac logmsg -t job hello')).toEqual(ON_STDERR);
    });
  });

  test('with a socket that nobody listens on, it goes to stderr', () => {
    expect(isolated('util-linux', 'python3 listener /dev/log true; shellac logmsg -t job hello')).toEqual(ON_STDERR);
  });

  test('a line of the log is not written on stderr twice', () => {
    const { stderr } = isolated('util-linux', 'LOG_SYSLOG=1 shellac log_info hello');
    expect(stderr.slice(20)).toBe('[INFO] hello\nCannot log to syslog: no system log is listening\n');
  });
});
