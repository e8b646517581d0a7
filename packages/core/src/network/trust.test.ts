import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:tls';
import { bash, canIsolate, enterScratch, hasFault, installed, listen, run, start } from '@shellac/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { trustStore } from '../index.ts';

const VARIABLES = ['CURL_CA_BUNDLE', 'SSL_CERT_FILE', 'SSL_CERT_DIR', 'NODE_EXTRA_CA_CERTS'];

describe.skipIf(!installed('openssl'))('a server with a private authority', () => {
  let port: number;
  beforeEach(async () => {
    for (const name of VARIABLES) vi.stubEnv(name, undefined);
    enterScratch({ 'certs/': '' });
    bash(`new='openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes'
      $new -subj /CN=Root -keyout root.key -out root
      $new -subj /CN=leaf -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE -CA root -CAkey root.key -keyout key -out cert
      cp root certs/root.pem; openssl rehash certs`);
    const identity = { key: readFileSync('key'), cert: readFileSync('cert') };
    port = await listen(createServer(identity, (socket) => socket.end('HTTP/1.0 204 OK\r\n\r\n')));
  });

  async function isTrusted() {
    const socket = connect({ host: '127.0.0.1', port, secureContext: trustStore().context, rejectUnauthorized: false });
    await once(socket, 'secureConnect');
    return socket.destroy().authorized;
  }

  test.each(VARIABLES)('is trusted through %s, whatever the others are, and only while it is set', async (name) => {
    const others = VARIABLES.filter((other) => other !== name);
    for (const other of others) vi.stubEnv(other, 'absent');
    vi.stubEnv(name, name.endsWith('DIR') ? 'absent:certs' : 'root');
    expect([await isTrusted(), trustStore().emptyVariables]).toEqual([true, others]);
    vi.stubEnv(name, '');
    expect(await isTrusted()).toBe(false);
  });

  test('is not trusted through a file that a folder has under no hashed name', async () => {
    vi.stubEnv('SSL_CERT_DIR', '.');
    expect(await isTrusted()).toBe(false);
  });

  test('is trusted by its own certificate, after a damaged one, or in UTF-16', async () => {
    const root = readFileSync('root', 'utf8');
    vi.stubEnv('SSL_CERT_FILE', 'bundle');
    const utf16 = Buffer.from(`\ufeff${root.replaceAll('\n', '\r\n')}`, 'utf16le');
    const own = hasFault('pinnedLeaf') ? [] : [readFileSync('cert')];
    for (const bundle of [...own, root.replace(/\n.{64}/, '') + root, utf16]) {
      writeFileSync('bundle', bundle);
      expect(await isTrusted()).toBe(true);
    }
  });

  test.each([
    ['-addtrust', true],
    ['-addreject', false],
  ])('follows a trust setting: %s', async (flag, expected) => {
    run(['openssl', 'x509', '-in', 'root', flag, 'serverAuth', '-out', 'marked']);
    vi.stubEnv('SSL_CERT_FILE', 'marked').stubEnv('SSL_CERT_DIR', 'certs');
    expect(await isTrusted()).toBe(expected);
  });

  test('is not trusted through a root that is marked for another use', async () => {
    run(['openssl', 'x509', '-in', 'root', '-addtrust', 'emailProtection', '-out', 'marked']);
    vi.stubEnv('SSL_CERT_FILE', 'marked');
    expect(await isTrusted()).toBe(false);
  });

  test.runIf(hasFault('trustSettings'))('is not asked, if a rejection could not be followed', () => {
    run(['openssl', 'x509', '-in', 'cert', '-addreject', 'serverAuth', '-out', 'marked']);
    vi.stubEnv('SSL_CERT_FILE', 'marked').stubEnv('SSL_CERT_DIR', 'certs');
    expect(trustStore).toThrow('only Node can reject');
  });

  test
    .skipIf(!canIsolate() || !existsSync('/etc/ssl/certs'))
    .each(['mv root certs/ca-certificates.crt; rm certs/*.0', ':'])(
    "is trusted through the system's store, after `%s`",
    async (setUp) => {
      const code = `${setUp}; mount --bind certs /etc/ssl/certs && shellac net_query_http_code https://127.0.0.1:${port}`;
      expect(await start(['unshare', '-rm', 'sh', '-c', code]).done).toMatchObject({ status: 0, stdout: '204' });
    },
  );
});
