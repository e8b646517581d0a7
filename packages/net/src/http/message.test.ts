import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { deflateSync, gzipSync } from 'node:zlib';
import { installed, listen, scratch, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { download, queryHttpCode, queryIp } from '../index.ts';
import { flood } from './replies.fixture.ts';

const OK = 'HTTP/1.1 200 OK\r\n';
const CHUNKS = '\r\n2\r\nok\r\n0\r\n\r\n';
const GZIP = gzipSync('ok').toString('latin1');

async function serve(answer) {
  return `http://127.0.0.1:${await listen(createServer((socket) => socket.once('data', () => answer(socket))))}`;
}
const replying = (bytes) => serve((socket) => socket.end(bytes, 'latin1'));

async function saved(origin, name = 'a') {
  const { path } = await download(`${origin}/${name}`, { dir: scratch() });
  return readFileSync(path, 'latin1');
}

describe.each(
  Object.entries({
    'bare LF': 'HTTP/1.0 200 OK\nServer: device\n\nok',
    'bare LF in chunks': 'HTTP/1.1 200 OK\nTransfer-Encoding: chunked\n\n2\nok\n0\n\n',
    'an odd status line': 'http/1.1  200\r\n\r\nok',
    'odd names and values': `${OK}A b: \x01\xff\r\n\xc4:\r\nC: d\r\n e\r\n\r\nok`,
    'a large header': `${OK}Link: ${'x'.repeat(90_000)}\r\n\r\nok`,
    'a length after 3000 headers': `${OK}${'A: b\r\n'.repeat(3000)}Content-Length: 2\r\n\r\nokay`,
    'a length that is repeated': `${OK}Content-Length: 2, 2\r\ncontent-length: 2\r\n\r\nok`,
    'a length beside chunks': `${OK}Content-Length: 1\r\nTransfer-Encoding: chunked\r\n${CHUNKS}`,
    'chunks that are named oddly': `${OK}Transfer-Encoding: Chunked, identity\t\r\n${CHUNKS}`,
    'extensions and trailers': `${OK}Transfer-Encoding: chunked\r\n\r\n01;a=b\r\no\r\n1 \r\nk\r\n0\r\nA: b\r\n\r\n`,
    'interim responses': `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Hints\r\nContent-Length: 9\r\n\r\n${OK}\r\nok`,
    'a range that is all of it': 'HTTP/1.1 206 Part\r\nContent-Range: bytes 0-1/2\r\n\r\nok',
    'a range that is miscounted': `${OK}Content-Range: bytes 0-2/2\r\n\r\nok`,
    'a range of an unknown whole': `${OK}Content-Range: bytes 0-1/*\r\n\r\nok`,
    'a coding that it does not have': `${OK}Content-Encoding: gzip\r\n\r\nok`,
    'a charset as its coding': `${OK}Content-Encoding: UTF-8\r\n\r\nok`,
  }),
)('a reply with %s', (_, reply) => {
  test('is read, even a byte at a time', async () => {
    expect(await saved(await replying(reply))).toBe('ok');
    const trickling = await serve(async (socket) => {
      socket.setNoDelay();
      for (const byte of reply.slice(0, 150))
        await new Promise((next) => socket.write(byte, 'latin1', () => setImmediate(next)));
      socket.end(reply.slice(150), 'latin1');
    });
    expect(await saved(trickling)).toBe('ok');
  });

  test.skipIf(!installed('curl'))('is read by curl too', async () => {
    expect((await start(['curl', '-qs', await replying(reply)]).done).stdout).toBe('ok');
  });
});

test.each([
  ['gzip, chunked', `${GZIP.length.toString(16)}\r\n${GZIP}\r\n0\r\n\r\n`],
  ['deflate', deflateSync('ok').toString('latin1')],
])('the transfer coding %s is undone', async (codings, body) => {
  expect(await saved(await replying(`${OK}Transfer-Encoding: ${codings}\r\n\r\n${body}`))).toBe('ok');
});

test.each([GZIP, ''])('compressed content is saved as it is, whatever its name (%#)', async (body) => {
  expect(await saved(await replying(`${OK}Content-Encoding: gzip\r\n\r\n${body}`))).toBe(body);
});

test('the limit on a reply in memory is for its decoded size', async () => {
  const url = await replying(
    `${OK}Transfer-Encoding: gzip\r\n\r\n${gzipSync(Buffer.alloc(2 ** 21)).toString('latin1')}`,
  );
  await expect(queryIp({ url })).rejects.toThrow('at most 1 MiB');
});

test.each([
  ['', 'ECONNRESET', ': socket hang up'],
  [`${OK}Content-Length: 3\r\n\r\nok`, 'ECONNRESET', ': the transfer broke off (ECONNRESET)'],
  [`${OK}Content-Length: two\r\n\r\nok`, 'HPE_INVALID_CONTENT_LENGTH', 'got "two"'],
  ['GET /a?token=secret HTTP/1.1\r\n', 'HPE_INVALID_CONSTANT', 'got "GET /a"'],
])("failure %# has the code of Node's client", async (reply, code, text) => {
  await expect(saved(await replying(reply))).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
});

test('a server that does not speak TLS is EPROTO', async () => {
  const origin = await replying('HTTP/1.1 400 Bad\r\n\r\n');
  await expect(saved(origin.replace('http', 'https'))).rejects.toMatchObject({ code: 'EPROTO' });
});

test('a reset that comes with the last bytes is not their end', async () => {
  const origin = await serve((socket) => socket.write(`${OK}\r\nok`, () => socket.resetAndDestroy()));
  await expect(saved(origin)).rejects.toThrow(/broke off|read ECONNRESET/);
});

test.each([
  ['HTTP/1.1 206 Part\r\nContent-Range: bytes 0-1/9\r\n\r\nok', 'got a part (status 206, "bytes 0-1/9")'],
  ['HTTP/1.1 206 Part\r\nContent-Range: bytes 0-1/*\r\n\r\nok', 'got a part'],
  ['HTTP/1.1 206 Part\r\n\r\nok', 'got a part (status 206)'],
  ['HTTP/1.1 206 Part\r\nContent-Range: bytes 0-8/9\r\nContent-Length: 2\r\n\r\nok', 'the 9 bytes of its range, got 2'],
  ['HTTP/1.1 226 IM Used\r\n\r\nok', 'got a part'],
  [`${OK}Content-Range: bytes 7-8/9\r\n\r\nok`, 'got a part'],
  [`${OK}Content-Length: 2\r\nContent-Length: 4\r\n\r\nokay`, 'one number, got "2,4"'],
  [`${OK}Content-Length : 3\r\n\r\nok`, 'broke off'],
  [`${OK}Transfer-Encoding: chunked\r\n\r\n2\r\nok\r\n`, 'broke off'],
  [`${OK}Transfer-Encoding: chunked\r\n\r\n1\r\nok\r\n0\r\n\r\n`, 'the size that it states'],
  [`${OK}Transfer-Encoding: chunked\r\n\r\nbad text\r\n`, 'must start with its size'],
  [`${OK}Transfer-Encoding: rot13, chunked\r\n${CHUNKS}`, 'or deflate, got "rot13"'],
  [`${OK}Transfer-Encoding: gzip\r\n\r\n${GZIP.slice(0, -1)}`, 'not whole gzip'],
  [`${OK}Content-Range: bytes 0-1/9\r\n\r\nok`, 'got a part'],
  [`${OK}Content-Length: ${'9'.repeat(400)}\r\n\r\nok`, 'broke off'],
  [`${OK}Server: cut`, 'socket hang up'],
  ['SSH-2.0-OpenSSH\r\n', 'must be HTTP, got "SSH-2.0-OpenSSH"'],
])('reply %# is not saved', async (reply, message) => {
  const dir = scratch();
  await expect(download(`${await replying(reply)}/a`, { dir })).rejects.toThrow(message);
  expect(readdirSync(dir)).toEqual([]);
});

test('headers must end', async () => {
  await expect(queryHttpCode(await serve(flood))).rejects.toThrow('the headers must be at most 1 MiB');
});

test('a switch of protocols is a status', async () => {
  expect(await queryHttpCode(await serve((socket) => socket.write('HTTP/1.1 101 Go\r\n\r\n')))).toBe(101);
});
