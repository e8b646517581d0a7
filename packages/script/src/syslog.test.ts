import { bash, canIsolate, fakeProgram, installed, run, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { logmsg } from './index.ts';

/** Runs a command while it listens on a socket, and then prints each record that came. */
const LISTENER = `import socket, subprocess, sys
s = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM); s.bind(sys.argv[1]); subprocess.run(sys.argv[2:]); s.setblocking(False)
try:
    while True: print(s.recv(1 << 20).decode().split(' job: ', 1)[1])
except BlockingIOError: pass`;

const LONG = `${'é'.repeat(3839)}x😀${'y'.repeat(9000)}END`;
const SHOWN = /^\w{3} \d\d [\d:]{8} \S+ job: hello\n$/;

function expectWhole({ stdout, stderr }) {
  const records = stdout.trimEnd().split('\n');
  expect([records.length, records.join(''), stderr]).toEqual([3, LONG, '']);
}

test('a message and its tag are one harmless line', () => {
  const calls = fakeProgram('logger');
  let shown = '';
  logmsg('a\r\nb\x1b[2J\0\n', { tag: 'x\ny', stream: { write: (line) => (shown += line) } });
  expect(calls().map((call) => call.slice(-4))).toEqual([['-t', 'x\\ny', '--', 'a\\nb\\x1b[2J\\x00']]);
  expect(shown).toMatch(/^[^\n]* x\\ny: a\\nb\\x1b\[2J\\x00\n$/);
});

describe.skipIf(!installed('logger', 'python3') || process.platform !== 'linux')("with util-linux's logger", () => {
  function inScratch(code) {
    const real = run(['sh', '-c', 'command -v logger']).stdout.trim();
    fakeProgram('logger', `exec ${real} -u socket "$@"`);
    return bash(code, { cwd: scratch({ listener: LISTENER }), args: [LONG] });
  }

  test('a long message arrives whole', () => {
    expectWhole(inScratch('python3 listener socket shellac logmsg -t job "$1"'));
  });

  test.each([':', 'python3 listener socket true'])('after `%s` nobody listens, so it goes to stderr', (setUp) => {
    const outcome = inScratch(`${setUp}; shellac logmsg -t job hello`);
    expect(outcome).toEqual({ status: 0, stdout: '', stderr: expect.stringMatching(SHOWN) });
  });

  test('a line of the log is not written on stderr twice', () => {
    const { stderr } = inScratch('LOG_SYSLOG=1 shellac log_info hello');
    expect(stderr.slice(20)).toBe('[INFO] hello\nCannot log to syslog: no system log is listening\n');
  });
});

describe.skipIf(!installed('busybox', 'python3') || !canIsolate())("with BusyBox's logger", () => {
  /** It can be given no other socket, so it gets a /dev of its own. */
  function isolated(code) {
    fakeProgram('logger', 'exec busybox logger "$@"');
    const setUp = 'mount --bind /dev/null dev/null && mount --rbind dev /dev';
    const cwd = scratch({ listener: LISTENER, 'dev/null': '' });
    return run(['unshare', '-rm', 'sh', '-c', `${setUp} && ${code}`, 'sh', LONG], { cwd });
  }

  test('a long message arrives whole', () => {
    expectWhole(isolated('python3 listener /dev/log shellac logmsg -t job "$1"'));
  });

  test('without a socket it goes to stderr', () => {
    expect(isolated('shellac logmsg -t job hello')).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(SHOWN),
    });
  });
});
