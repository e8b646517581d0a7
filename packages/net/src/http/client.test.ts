import { createServer } from 'node:net';
import { installed, listen, serveHttp, start } from '@shellac/testing';
import { expect, test } from 'vitest';
import { queryHttpCode } from '../index.ts';

/** Follows a URL with both clients where there is curl, and gives what the servers noted for each. */
async function seenByEach(url, seen) {
  await queryHttpCode(url, { follow: true });
  const ours = seen.splice(0);
  if (!installed('curl')) return [ours, ours];
  await start(['curl', '-qsL', url]).done;
  return [ours, seen.splice(0)];
}

test.each([
  [302, '/caf\xc3\xa9', '/caf%C3%A9'],
  [302, '/caf\xe9', '/caf%E9'],
  [302, ' /a b%20c%?d#e ', '/a%20b%20c%?d'],
  [302, '?next', '/start?next'],
  [302, '/first\r\nLocation: /second', '/first'],
  [300, '/choice', '/choice'],
  [302, '', undefined],
  [201, '/made', undefined],
])('after %i with the location %j, the next request is for %s', async (status, location, target) => {
  const seen = [];
  const answer = (socket, request) => {
    const head =
      seen.push(String(request).split(' ')[1].toUpperCase()) === 1 ? `${status} X\r\nLocation: ${location}` : '200 X';
    socket.end(`HTTP/1.0 ${head}\r\n\r\n`, 'latin1');
  };
  const port = await listen(createServer((socket) => socket.once('data', (request) => answer(socket, request))));
  const expected = ['/START', ...(target ? [target.toUpperCase()] : [])];
  expect(await seenByEach(`http://127.0.0.1:${port}/start`, seen)).toEqual([expected, expected]);
});

test.each([
  ['u:100%', 'u:100%'],
  ['u:%zz%41+%2540', 'u:%zzA+%40'],
  ['u%40corp:%e9', 'u@corp:\xe9'],
  ['token', 'token:'],
])('%s goes along until a redirect leaves its origin', async (written, sent) => {
  const seen = [];
  const hop = ({ url, headers }, response) => {
    seen.push(headers.authorization);
    const location = { '/1': `${home}/2`, '/2': `${away}/3`, '/3': `${home}/4` }[url];
    response.writeHead(location ? 302 : 200, location && { location }).end();
  };
  const [home, away] = [await serveHttp(hop), await serveHttp(hop)];
  const basic = `Basic ${btoa(sent)}`;
  const expected = [basic, basic, undefined, undefined];
  expect(await seenByEach(`${home.replace('//', `//${written}@`)}/1`, seen)).toEqual([expected, expected]);
});
