import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { closedPort, listen, scratch, serveHttp, serveUdp, start } from '@shellac/testing';
import { expect, test } from 'vitest';

const call = (line, env, cwd) =>
  start(['shellac', ...line.split(' ')], { env: { SHELLAC_NET_TIMEOUT: '600', ...env }, cwd }).done;
const printed = (stdout, status = 0) => ({ status, stdout, stderr: '' });
const failed = (message, status, stdout = '') => ({ status, stdout, stderr: expect.stringContaining(message) });

test('net_query_http_code prints any code, and 000 for none', async () => {
  // The last body never ends, which must not keep the process alive.
  const origin = await serveHttp(({ url }, response) => {
    const left = Number(url.slice(1));
    response.writeHead(left > 0 ? 302 : 404, { location: String(left - 1) }).write('body');
  });
  expect(await call(`net_query_http_code ${origin}/20`)).toEqual(printed('302'));
  expect(await call(`net_query_http_code -L ${origin}/20`)).toEqual(printed('404'));
  expect(await call(`--json net_query_http_code ${origin}/0`)).toEqual(printed('404\n'));
  const silent = `net_query_http_code ${await serveHttp(() => {})}`;
  expect(await call(silent, { SHELLAC_NET_TIMEOUT: '.05' })).toEqual(failed('timed out after 50 ms', 1, '000'));
  expect(await call(silent, { SHELLAC_NET_TIMEOUT: '1m' })).toEqual(failed('SHELLAC_NET_TIMEOUT must be', 1));
});

test('net_query_http sends every --data, and refuses a second document of JSON', async () => {
  const origin = await serveHttp((request, response) => request.pipe(response));
  expect(await call(`net_query_http --data a=1 --data b=2 ${origin}`)).toEqual(printed('a=1&b=2'));
  expect(await call(`net_query_http --json {} --json {} ${origin}`)).toEqual(failed('must be JSON', 2));
});

test('net_query_ip and net_query_ipinfo ask the services that their variables name', async () => {
  const origin = await serveHttp(({ url }, response) =>
    response.end(url === '/ip' ? '192.0.2.7\n' : '{"ip":"192.0.2.7","country":"NZ"}'),
  );
  const env = { SHELLAC_IP_URL: `${origin}/ip`, SHELLAC_IPINFO_URL: origin, IPINFO_TOKEN: 't' };
  expect(await call('net_query_ip', env)).toEqual(printed('192.0.2.7\n'));
  expect(await call('net_query_ipinfo', env)).toEqual(printed('{\n  "ip": "192.0.2.7",\n  "country": "NZ"\n}\n'));
  expect(await call('net_query_ipinfo -b 192.0.2.7', env)).toEqual(printed('192.0.2.7: NZ\n'));
});

test('net_query_asn_attr prints lines as they came, having checked every operand', async () => {
  let queries = 0;
  const answer = (socket) => socket.once('data', () => socket.end(`% Banner\n${++queries}  192.0.2.0/24\n`));
  const env = { SHELLAC_WHOIS_SERVER: `127.0.0.1:${await listen(createServer(answer))}` };
  expect(await call('net_query_asn_attr AS1 ASX', env)).toEqual(failed('"ASX"', 2));
  expect(await call('net_query_asn_attr AS1 2', env)).toEqual(printed('1  192.0.2.0/24\n2  192.0.2.0/24\n'));
  expect(await call('--json net_query_asn_attr 3', env)).toEqual(printed('[{"asn":3,"prefix":"192.0.2.0/24"}]\n'));
});

test('net_dns_resolve is status 1 for no such name, and ends on time when no reply comes', async () => {
  const at = (socket) => ({ SHELLAC_DNS_SERVER: `127.0.0.1:${socket.address().port}` });
  const noSuchName = await serveUdp((query) => Buffer.from([query[0], query[1], 0x81, 0x83, ...query.subarray(4)]));
  expect(await call('net_dns_resolve www.test', at(noSuchName))).toEqual(printed('', 1));
  expect(await call('net_dns_resolve www.test:443', at(noSuchName))).toEqual(failed('must have no port', 1));
  const silent = { ...at(await serveUdp(() => undefined)), SHELLAC_NET_TIMEOUT: '0.05' };
  expect(await call('net_dns_resolve www.test', silent)).toEqual(failed('timed out', 1));
});

test('the probes answer with their status alone', async () => {
  const [open, closed] = [await listen(createServer()), await closedPort()];
  for (const name of ['net_probe_port', 'net_probe_tcp', 'net_probe_wait', 'net_probe_internet']) {
    expect(await call(`${name} 127.0.0.1 ${open}`)).toEqual(printed(''));
    expect(await call(`${name} 127.0.0.1:${open}`)).toEqual(printed(''));
    expect(await call(`${name} 127.0.0.1:${open} ${closed}`)).toEqual(failed('there must be one port', 2));
  }
  expect(await call('net_probe_tcp 127.0.0.1')).toEqual(failed('missing argument PORT', 2));
  expect(await call(`net_query_port 127.0.0.1 ${(await serveUdp((same) => same)).address().port} udp`)).toEqual(
    printed(''),
  );
  expect(await call(`net_probe_wait 127.0.0.1 ${closed} 0.1`)).toEqual(printed('', 1));
  expect(await call(`net_probe_tcp 127.0.0.1 ${open} 0`)).toEqual(failed('SECONDS must be', 2));
  expect(await call(`net_query_port 127.0.0.1 ${open} sctp`)).toEqual(failed('"sctp"', 2));
});

test('net_download saves in the current folder, as a bash function too', async () => {
  const [origin, cwd] = [await serveHttp((_, response) => response.end('body')), scratch()];
  const code = `eval "$(shellac init bash)"; net_download ${origin}/a`;
  expect(await start(['bash', '--norc', '-c', code], { cwd }).done).toEqual(
    printed(`Attempting to download ${origin}/a...\n`),
  );
  expect(await call(`--json net_download ${origin}/a b`, {}, cwd)).toEqual(
    printed(`{"path":"b","url":"${origin}/a","bytes":4}\n`),
  );
  expect(['a', 'b'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['body', 'body']);
});
