import { writeFileSync } from 'node:fs';
import { psutil, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { io, ioRates } from '../index.ts';

const TITLES = 'Inter-|   Receive   |  Transmit\n face |bytes    packets errs|bytes    packets\n';
const dev = (...lines) => ({ 'proc/net/dev': `${TITLES}${lines.join('\n')}\n` });
const line = (name, bytes, packets) => `  ${name}:${bytes} ${packets} 3 4 0 0 0 0  50 60 7 8 0 0 0 0`;

test('a counter may follow the colon at once, and a name may have one', () => {
  const figures = { receivedPackets: 2, sentBytes: 50, sentPackets: 60, errors: 10, dropped: 12 };
  expect(io({ root: scratch(dev(line('eth0', 123_456_789_012, 2), line('eth0:1', ' 1', 2))) })).toEqual([
    { interface: 'eth0', receivedBytes: 123_456_789_012, ...figures },
    { interface: 'eth0:1', receivedBytes: 1, ...figures },
  ]);
  expect(() => io({ root: scratch(dev('eth0: 1 2')) })).toThrow('Cannot read /proc/net/dev');
});

test.each([
  ['grows', [500, 100], [800, 110], 300],
  ['wraps at 32 bits', [2 ** 32 - 100, 100], [200, 110], 300],
  ['starts again', [2 ** 40, 100], [200, 10], 200],
])('the rate of a counter that %s', async (_, before, after, bytes) => {
  const root = scratch(dev(line('eth0', ...before), line('gone', 1, 1)));
  const watching = ioRates({ root, intervalMs: 20 });
  writeFileSync(`${root}/proc/net/dev`, dev(line('new', 1, 1), line('eth0', ...after))['proc/net/dev']);
  const [rates, ...others] = await watching;
  // The packets grow by 10 in each, which gives the length of the interval.
  expect([(10 * rates.receivedBytesPerSecond) / rates.receivedPacketsPerSecond, others]).toEqual([
    expect.closeTo(bytes),
    [],
  ]);
});

test.runIf(psutil.isThere())("the totals lie between two readings of psutil's", () => {
  const fields =
    '[c.bytes_recv, c.bytes_sent, c.packets_recv, c.packets_sent, c.errin + c.errout, c.dropin + c.dropout]';
  const theirs = () => psutil(`{name: ${fields} for name, c in psutil.net_io_counters(True).items()}`);
  const [before, ours, after] = [theirs(), io(), theirs()];
  expect(ours.map((each) => each.interface)).toEqual(Object.keys(before));
  for (const { interface: name, ...counters } of ours) {
    expect(Object.values(counters).filter((count, at) => count < before[name][at] || count > after[name][at])).toEqual(
      [],
    );
  }
});
