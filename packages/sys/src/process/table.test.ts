import { symlinkSync } from 'node:fs';
import { scratch, start } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as sys from '../index.ts';
import { machine, processFiles } from '../machine.fixture.ts';

const pieces = fc.constantFrom(...'()\n\r\t \\né', ') S 9 ', '\nPPid:\t9', '\nState:\tZ');
const names = fc.string({ unit: pieces, minLength: 1, maxLength: 6 }).filter((name) => Buffer.byteLength(name) <= 15);

test('no name of a process is taken for another field of its status or stat', () => {
  fc.assert(
    fc.property(names, fc.nat(5000), (name, half) => {
      const options = machine({
        'proc/uptime': '200.00 1.00\n',
        ...processFiles(7, { name, ppid: 3, uid: 33, argv: ['x'], rss: 2, ticks: half * 2, started: 10_000 }),
      });
      expect(sys.procGrep('', options)).toMatchObject([{ pid: 7, ppid: 3, uid: 33, name, rss: 2048 }]);
      expect(sys.cpuHogs(options)[0].percent).toBeCloseTo(half / 50);
    }),
  );
});

test.runIf(process.platform === 'linux')('a real process is known by the name that it was started with', async () => {
  const count = Math.ceil(fc.readConfigureGlobal().numRuns / 20);
  for (const name of ['a\\n\n) b', ...fc.sample(names, count)]) {
    const link = `${scratch()}/${name}`;
    symlinkSync('/bin/sh', link);
    const { child, waitFor, done } = start([link, '-c', 'echo ready; read line']);
    await waitFor('ready');
    expect([name, sys.procAlive(child.pid, { name }), sys.procParent(child.pid)]).toEqual([name, true, process.pid]);
    child.stdin.end();
    await done;
  }
});
