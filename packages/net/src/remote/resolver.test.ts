import { hasFault, serveUdp } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { dnsResolve } from '../index.ts';

const TYPES = { 1: 'A', 12: 'PTR', 28: 'AAAA' };
const [SERVFAIL, NXDOMAIN, REFUSED] = [2, 3, 5];
const HEADER_BYTES = 12;

const encodeName = (name) =>
  Buffer.from(`${name.replace(/\.?([^.]+)/g, (_, label) => String.fromCharCode(label.length) + label)}\0`);

/** A name server. `answer` is given `TYPE name`, and returns the records' data, an error code, or nothing. */
async function nameServer(answer) {
  const socket = await serveUdp((query) => {
    const labels = [];
    let at = HEADER_BYTES;
    for (; query[at] > 0; at += query[at] + 1) labels.push(query.toString('latin1', at + 1, at + 1 + query[at]));
    const type = query.readUInt16BE(at + 1);
    const found = answer(`${TYPES[type]} ${labels.join('.').toLowerCase()}`);
    if (found === undefined) return undefined;
    const [code, records] = Array.isArray(found) ? [0, found] : [found, []];
    return Buffer.from([
      ...[query[0], query[1], 0x81, 0x80 | code, 0, 1, 0, records.length, 0, 0, 0, 0],
      ...query.subarray(HEADER_BYTES, at + 5),
      ...records.flatMap((data) => [0xc0, HEADER_BYTES, 0, type, 0, 1, 0, 0, 0, 0, 0, data.length, ...data]),
    ]);
  });
  return `127.0.0.1:${socket.address().port}`;
}

const ZONE = {
  'A www.test': [
    [192, 0, 2, 1],
    [192, 0, 2, 2],
  ],
  'AAAA www.test': [Buffer.from('20010db8000000000000000000000001', 'hex')],
  'AAAA old.test': [],
  'PTR 1.2.0.192.in-addr.arpa': [encodeName('www.test'), encodeName('mail.www.test')],
  [`PTR 1.${'0.'.repeat(23)}8.b.d.0.1.0.0.2.ip6.arpa`]: [encodeName('www.test')],
};

test.each([
  ['www.test', 4, ['192.0.2.1', '192.0.2.2']],
  ['www.test', 6, ['2001:db8::1']],
  ['192.0.2.1', 4, ['www.test', 'mail.www.test']],
  ['2001:DB8::1', 4, ['www.test']],
  ['old.test', 6, []],
  ['absent.test', 4, []],
  // The hosts file knows these two.
  ['localhost', 4, []],
  ['127.0.0.1', 4, []],
])('%s in family %d is %j', async (subject, family, expected) => {
  vi.stubEnv('SHELLAC_DNS_SERVER', await nameServer((question) => ZONE[question] ?? NXDOMAIN));
  const answer = dnsResolve(subject, { family, timeoutMs: 60_000 });
  if (hasFault('dnsAnswers') && expected.length === 0) await expect(answer).rejects.toThrow('Deno');
  else expect(await answer).toEqual(expected);
});

test.skipIf(hasFault('dnsAnswers')).each([SERVFAIL, REFUSED])(
  'error %d is a failure, not an empty list',
  async (code) => {
    const server = await nameServer(() => code);
    for (const subject of ['www.test', '192.0.2.1']) {
      await expect(dnsResolve(subject, { server, timeoutMs: 60_000 })).rejects.toThrow(
        /^Cannot resolve .* E(SERVFAIL|REFUSED)/,
      );
    }
  },
);

test('a lost question is asked again', async () => {
  const answer = vi.fn((question) => ZONE[question]).mockReturnValueOnce(undefined);
  expect(await dnsResolve('www.test', { server: await nameServer(answer), timeoutMs: 60_000 })).toHaveLength(2);
});

test('silence ends with the time limit or the signal', async () => {
  await expect(
    dnsResolve('www.test', { server: await nameServer(() => undefined), timeoutMs: 30 }),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
  const controller = new AbortController();
  const server = await nameServer(() => controller.abort('enough'));
  await expect(dnsResolve('www.test', { server, signal: controller.signal })).rejects.toBe('enough');
});

test.each(['localhost', '127.0.0.1:0', '127.0.0.1:dns', '[::1'])('%j is not a server', async (server) => {
  await expect(dnsResolve('localhost', { server })).rejects.toThrow(RangeError);
});
