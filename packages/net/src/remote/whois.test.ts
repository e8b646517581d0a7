import { createServer } from 'node:net';
import { listen } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { flood } from '../http/replies.fixture.ts';
import { queryAsnAttr, queryAsnLines } from '../index.ts';

async function whois(answer) {
  return `127.0.0.1:${await listen(createServer((socket) => socket.once('data', (query) => answer(socket, String(query)))))}`;
}
const replying = (text) => whois((socket) => socket.end(text));

test('asks for the routes of an origin, and keeps those of IPv4', async () => {
  const queries = [];
  const server = await whois((socket, query) => {
    queries.push(query);
    socket.end(
      '% Banner\r\n\r\n64500\t192.0.2.0/24\r\n64500\t2001:db8::/32\n64500\t1:2:3:4:5:6:7:8/128\n64500   198.51.100.0/25\n\n',
    );
  });
  vi.stubEnv('SHELLAC_WHOIS_SERVER', server);
  expect(await queryAsnAttr('as64500')).toEqual([
    { asn: 64500, prefix: '192.0.2.0/24' },
    { asn: 64500, prefix: '198.51.100.0/25' },
  ]);
  expect(await queryAsnLines(64500)).toEqual(['64500\t192.0.2.0/24', '64500   198.51.100.0/25']);
  expect(queries).toEqual(Array(2).fill('-F -K -i AS64500\r\n'));
});

test('finding nothing is an empty list, but a failure is not', async () => {
  expect(await queryAsnAttr(1, { server: await replying('%ERROR:101: no entries found\n') })).toEqual([]);
  await expect(queryAsnAttr(1, { server: await replying('%ERROR:201: access denied\n') })).rejects.toThrow(
    'access denied',
  );
  await expect(queryAsnAttr(1, { server: await replying('1\t192.0.') })).rejects.toThrow('got "1\\t192.0."');
  await expect(queryAsnAttr(1, { server: await whois((socket) => socket.resetAndDestroy()) })).rejects.toThrow(
    'ECONNRESET',
  );
  await expect(queryAsnAttr(1, { server: await whois(flood), timeoutMs: 60_000 })).rejects.toThrow('at most 16 MiB');
});

test.each([
  ['', 'without a reply'],
  ['\r\n', 'without a reply'],
  ['% Bann', 'a whole line'],
  ['% Banner\n1\t192.0.2.0/2', 'a whole line, got "1\\t192.0.2.0/2"'],
  ['% Banner\n%% Error: backend is down\n', 'backend is down'],
  ['1\t192.0.2.0/24\n% Query rate limit exceeded\n', 'rate limit'],
  ['terminate called: std::bad_alloc\n', 'a route must be'],
])('the reply %j is a failure', async (reply, message) => {
  await expect(queryAsnAttr(1, { server: await replying(reply) })).rejects.toThrow(message);
});

test.each(['', 'AS', '1\r\n-k', '1 2', -1, 1.5, 2 ** 32])('%j is not an AS number', async (asn) => {
  await expect(queryAsnAttr(asn, { server: await replying('') })).rejects.toThrow(RangeError);
});
