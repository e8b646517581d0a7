import { createServer } from 'node:net';
import { installed, isRoot, listen, psutil, run, scratch, script, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { connections } from '../index.ts';

const ANY6 = '0'.repeat(32);
const table = (...sockets) =>
  [
    '  sl  local_address rem_address   st',
    ...sockets.map(([ends, inode], at) => `   ${at}: ${ends} 0:0 00:0 0    33        0 ${inode} 1 0`),
  ].join('\n');

describe('on a fixture tree', () => {
  const web = ['00000000:0050 00000000:0000 0A', 11];
  const tree = () => ({
    root: scratch({
      'proc/net/tcp': table(['0100007F:C350 010200C0:0050 06', 0], web, web),
      'proc/net/tcp6': table([`${'0'.repeat(16)}FFFF00000100007F:0016 B80D0120${'0'.repeat(16)}01000000:EA60 01`, 12]),
      'proc/net/udp6': table([`${ANY6}:0035 ${ANY6}:0000 07`, 13]),
      'proc/100/fd/3': { link: 'socket:[11]' },
      'proc/20/fd/4': { link: 'socket:[11]' },
      'proc/20/fd/5': { link: 'socket:[0]' },
      'proc/100/fd/6': { link: 'socket:[12]' },
      'proc/30/': '',
    }),
  });

  test('each socket is listed once, with the lowest pid that holds it', () => {
    expect(connections(tree()).map(Object.values)).toEqual([
      ['tcp', 6, '::ffff:127.0.0.1', 22, '2001:db8::1', 60_000, 'established', 33, 100],
      ['tcp', 4, '0.0.0.0', 80, undefined, undefined, 'listen', 33, 20],
      ['tcp', 4, '127.0.0.1', 50_000, '192.0.2.1', 80, 'time-wait', 33, undefined],
      ['udp', 6, '::', 53, undefined, undefined, 'unconnected', 33, undefined],
    ]);
  });

  test.each([
    [{ listening: true }, [80, 53]],
    [{ listening: false }, [22, 50_000]],
    [{ port: 80 }, [80, 50_000]],
    [{ port: 80, listening: true }, [80]],
  ])('%j picks the ports %j', (options, ports) => {
    expect(connections({ ...tree(), ...options }).map(({ localPort }) => localPort)).toEqual(ports);
  });

  test('what cannot be read is an error, and not an empty list', () => {
    expect(() => connections({ root: scratch() })).toThrow('ENOENT');
    expect(() => connections({ root: scratch({ 'proc/net/tcp': 'titles\ngarbage\n' }) })).toThrow('got "garbage"');
    expect(() => connections({ port: '80' })).toThrow(RangeError);
  });
});

/** Starts a process that has sockets of every kind on loopback, and gives it with their local ports. */
async function specimen() {
  const code = `import socket as s, time
def bound(family, kind, address):
    made = s.socket(family, kind); made.bind((address, 0)); return made
server, datagrams, sender = bound(s.AF_INET, s.SOCK_STREAM, '127.0.0.1'), *[bound(s.AF_INET, s.SOCK_DGRAM, '127.0.0.1') for _ in 'ab']
server.listen(); sender.connect(datagrams.getsockname())
held = [server, datagrams, sender, s.create_connection(server.getsockname()), server.accept()[0]]
try:
    both = bound(s.AF_INET6, s.SOCK_STREAM, '::ffff:127.0.0.1'); both.listen()
    held += [both, s.create_connection(('127.0.0.1', both.getsockname()[1])), both.accept()[0]]
except OSError: pass
print([each.getsockname()[1] for each in held], flush=True); time.sleep(600)`;
  const { child, waitFor } = start(['python3', '-c', code]);
  return { pid: child.pid, ports: JSON.parse(await waitFor(']\n')) };
}

describe.runIf(psutil.isThere() && installed('ss'))('on this machine', () => {
  const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

  test.each([false, true])('the sockets are those of psutil, unprivileged: %s', async (unprivileged) => {
    const { pid, ports } = await specimen();
    const fields = "[c.type, *c.laddr, *(c.raddr or [None, None]), c.status.lower() if c.type == 1 else '', c.pid]";
    // Another test's sockets may have one of the ports too, at another address or for the other protocol.
    const isOurs = ([, address, port, , remotePort, state]) =>
      address.endsWith('127.0.0.1') &&
      ports.includes(port) &&
      state !== 'time_wait' &&
      (!remotePort || ports.includes(remotePort));
    const expected = psutil(`[${fields} for c in psutil.net_connections()]`, { unprivileged }).filter(isOurs);
    const code = "import { connections } from '@shellac/net'; console.log(JSON.stringify(connections()));";
    const found = JSON.parse(script(code, { unprivileged }).stdout).map(({ protocol, state, ...c }) => [
      ...[protocol === 'tcp' ? 1 : 2, c.localAddress, c.localPort, c.remoteAddress ?? null, c.remotePort ?? null],
      ...[protocol === 'tcp' ? state.replace('-', '_') : '', c.pid ?? null],
    ]);
    expect(sorted(found.filter(isOurs))).toEqual(sorted(expected));
    expect(
      expected.filter((row) => row.at(-1) === (unprivileged && isRoot ? null : pid)).length,
    ).toBeGreaterThanOrEqual(ports.length);
  });

  test('those that listen are the ones of ss', async () => {
    const { pid } = await specimen();
    const lines = run(['ss', '-Hlntup'])
      .stdout.split('\n')
      .filter((line) => line.includes(`pid=${pid},`));
    const theirs = lines
      .map((line) => line.split(/\s+/))
      .map(([protocol, , , , local]) => `${protocol} ${local.replace(/[[\]]/g, '')}`);
    const ours = connections({ listening: true }).filter((each) => each.pid === pid);
    expect(
      ours.map(({ protocol, localAddress, localPort }) => `${protocol} ${localAddress}:${localPort}`).sort(),
    ).toEqual(theirs.sort());
    expect(ours.length).toBeGreaterThan(1);
  });
});

test('listeners that fill several pages are all found', async () => {
  const ports = await Promise.all(Array.from({ length: 70 }, () => listen(createServer())));
  expect(connections({ listening: true }).map(({ localPort }) => localPort)).toEqual(expect.arrayContaining(ports));
});
