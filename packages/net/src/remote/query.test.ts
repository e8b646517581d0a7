import { serveHttp } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { flood } from '../http/replies.fixture.ts';
import { queryHttpCode, queryIp, queryIpinfo } from '../index.ts';

const replying = (body, status = 200) => serveHttp((_, response) => response.writeHead(status).end(body));

describe('queryIp', () => {
  test('trims the body, and prefers the option to the variable', async () => {
    vi.stubEnv('SHELLAC_IP_URL', await replying('192.0.2.7\r\n'));
    expect(await queryIp()).toBe('192.0.2.7');
    expect(await queryIp({ family: 6, url: await replying('2001:DB8:0::7\n') })).toBe('2001:db8::7');
  });

  test('connects over the family asked for', async () => {
    const url = (await replying('192.0.2.7')).replace('127.0.0.1', 'localhost');
    const lookup = vi.spyOn(process.getBuiltinModule('node:dns'), 'lookup');
    await queryIp({ url });
    lookup.mockImplementation((_name, _options, done) => done(new Error('no such record')));
    await expect(queryIp({ url, family: 6 })).rejects.toThrow('no such record');
    expect(lookup.mock.calls.map(([, { family }]) => family)).toEqual([4, 6]);
    lookup.mockRestore();
  });

  test.each([
    ['::1', 200, 'must be an IPv4 address, got "::1"'],
    ['<html>'.repeat(99), 200, /got "(<html>){10}\.\.\."$/],
    ['192.0.2.7', 503, 'the status must be 2xx, got 503'],
  ])('refuses reply %#', async (body, status, message) => {
    await expect(queryIp({ url: await replying(body, status) })).rejects.toThrow(message);
  });

  test('refuses a body that is endless, cut or stalled', async () => {
    const start = (response, then) => response.writeHead(200, { 'content-length': 11 }).write('192.0.2.1', then);
    await expect(queryIp({ url: await serveHttp((_, response) => flood(response)) })).rejects.toThrow('at most 1 MiB');
    const cut = await serveHttp((_, response) => start(response, () => response.destroy()));
    await expect(queryIp({ url: cut })).rejects.toThrow('the transfer broke off');
    const stalled = await serveHttp(({ socket }) => socket.write('HTTP/1.0 200 OK\r\n\r\n192.0.2.1'));
    await expect(queryIp({ url: stalled, timeoutMs: 200 })).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

describe('queryIpinfo', () => {
  const token = 's3cret';

  test('puts the address in the path and the token in a header', async () => {
    const origin = await serveHttp(({ url, headers }, response) =>
      response.end(JSON.stringify({ ip: '::1', url, sent: headers.authorization })),
    );
    vi.stubEnv('SHELLAC_IPINFO_URL', origin);
    vi.stubEnv('IPINFO_TOKEN', 'usual');
    expect(await queryIpinfo()).toEqual({ ip: '::1', url: '/json', sent: 'Bearer usual' });
    expect(await queryIpinfo('../a?:', { url: `${origin}/v1/`, token })).toMatchObject({
      url: '/v1/..%2Fa%3F%3A/json',
      sent: `Bearer ${token}`,
    });
  });

  test('does not take the token to another origin', async () => {
    const elsewhere = vi.fn((_, response) => response.end('{"ip":"::1"}'));
    const location = await serveHttp(elsewhere);
    const url = await serveHttp((_, response) => response.writeHead(302, { location }).end());
    await expect(queryIpinfo('::1', { url, token })).rejects.toThrow('got 302');
    expect(elsewhere).not.toHaveBeenCalled();
  });

  test.each([
    [`bad ${token}`, 403],
    [`bad ${token}`, 200],
    [`["${token}"]`, 200],
    [`{"error":"${token}"}`, 200],
    ['null', 200],
  ])('fails on %j with status %d, and does not repeat the token', async (body, status) => {
    await expect(queryIpinfo('::1', { url: await replying(body, status), token })).rejects.toThrow(
      /^Cannot query (?!.*s3cret)/,
    );
  });

  test('checks its arguments before it connects', async () => {
    const handle = vi.fn();
    const url = await serveHttp(handle);
    vi.stubEnv('IPINFO_TOKEN', '');
    await expect(queryIpinfo('::1', { url })).rejects.toThrow('IPINFO_TOKEN');
    await expect(queryIpinfo('::1', { url, token: `${token}\r` })).rejects.toThrow(/with no white space$/);
    for (const address of ['', '.', '..'])
      await expect(queryIpinfo(address, { url, token })).rejects.toThrow(RangeError);
    expect(handle).not.toHaveBeenCalled();
  });
});

describe('queryHttpCode', () => {
  test('does not wait for the body', async () => {
    expect(await queryHttpCode(await serveHttp((_, response) => flood(response.writeHead(500))))).toBe(500);
  });

  test('follows 20 redirects of any kind when asked, and no more', async () => {
    const origin = await serveHttp(({ url }, response) => {
      const left = Number(url.slice(1));
      response.writeHead(left > 0 ? [301, 302, 303, 307, 308][left % 5] : 201, { location: String(left - 1) }).end();
    });
    expect(await queryHttpCode(`${origin}/20`)).toBe(301);
    expect(await queryHttpCode(`${origin}/20`, { follow: true })).toBe(201);
    await expect(queryHttpCode(`${origin}/21`, { follow: true })).rejects.toThrow('at most 20 redirects');
  });

  test('keeps a password for its own origin, and out of messages', async () => {
    const seen = [];
    const other = await serveHttp(({ headers }, response) => {
      seen.push(headers.authorization);
      response.writeHead(302, { location: 'file:///a' }).end();
    });
    const origin = await serveHttp(({ url, headers }, response) => {
      seen.push(headers.authorization);
      response.writeHead(302, { location: url === '/next' ? other : '/next' }).end();
    });
    await expect(queryHttpCode(`${origin.replace('//', '//u:s3cret@')}/?key=s3cret`, { follow: true })).rejects.toThrow(
      `Cannot query ${origin}/: a redirect from ${other}/ must lead to http or https, got "file"`,
    );
    expect(seen).toEqual([`Basic ${btoa('u:s3cret')}`, `Basic ${btoa('u:s3cret')}`, undefined]);
  });

  test.each(['', '/localhost', 'http:///localhost', 'ftp://u:s3cret@localhost/?s3cret', 'localhost:70000'])(
    'refuses %j',
    async (url) => {
      await expect(queryHttpCode(url)).rejects.toThrow(/must be a valid http or https one, got (?!.*s3cret)/);
    },
  );
});
