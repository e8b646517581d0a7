import { createSocket } from 'node:dgram';
import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { connect, createServer } from 'node:tls';
import { bash, enterScratch, hasFault, installed, listen, serveUdp } from '@shellac/testing';
import { expect, test } from 'vitest';
import { FAULTS } from '../testing/faults.ts';

const HOST = '127.0.0.1';
const read = (file) => readFileSync(file, 'utf8');

/** Starts a handshake with a server whose certificate is `cert`, signed by `root`. */
async function greet(server, client = () => ({})) {
  bash(`new='openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes'
    $new -subj /CN=Root -keyout root.key -out root
    $new -subj /CN=leaf -addext subjectAltName=IP:${HOST} -addext basicConstraints=CA:FALSE -CA root -CAkey root.key -keyout key -out cert`);
  const port = await listen(createServer({ key: read('key'), cert: read('cert'), ...server }));
  return connect({ host: HOST, port, rejectUnauthorized: false, ...client() });
}

const succeeds = (socket) => once(socket, 'secureConnect').then(Boolean, () => false);
const isTrusted = async (socket) => (await succeeds(socket)) && socket.authorized;

/** For each fault, whether the runtime does the right thing. */
const PROBES = {
  strayBytes() {
    bash("touch $'caf\\xe9'");
    return existsSync(Buffer.from('caf\xe9', 'latin1'));
  },
  coarseTimes() {
    bash('touch -d @1.000000001 file');
    return statSync('file', { bigint: true }).mtimeNs === 1_000_000_001n;
  },
  inheritedDescriptors() {
    const code = `echo "process.getBuiltinModule('node:fs').fstatSync(9)" >probe.mjs; node probe.mjs 9>file`;
    return bash(code).status === 0;
  },
  stalledAwait() {
    const code = "process.on('SIGINT', () => {}).on('beforeExit', () => process.exit(1)); await new Promise(() => {});";
    return (
      bash(`echo "$1" >probe.mjs; timeout ${hasFault('stalledAwait') ? 1 : 50} node probe.mjs`, { args: [code] })
        .status !== 124
    );
  },
  async udpRefusal() {
    // A socket that is connected to itself refuses all others.
    const server = await serveUdp(() => undefined);
    await new Promise((resolve) => server.connect(server.address().port, HOST, resolve));
    const client = createSocket('udp4');
    client.connect(server.address().port, HOST, () => client.send('?'));
    const patience = setTimeout(hasFault('udpRefusal') ? 500 : 60_000, false, { ref: false });
    return Promise.race([once(client, 'error').then(Boolean), patience]).finally(() => client.close());
  },
  async dnsAnswers() {
    const server = await serveUdp((query) => Buffer.from(query).fill(Uint8Array.of(0x81, 0x82), 2, 4));
    const resolver = new Resolver();
    resolver.setServers([`${HOST}:${server.address().port}`]);
    return (await resolver.resolve4('www.test').catch(({ code }) => code)) === 'ESERVFAIL';
  },
  async obsoleteTls() {
    const ciphers = process.versions.bun ? 'ALL' : 'ALL:@SECLEVEL=0';
    const old = { minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers };
    const socket = await greet(old, () => old);
    return (await succeeds(socket)) && socket.getProtocol() === 'TLSv1';
  },
  async earlyVerdict() {
    const socket = await greet({ requestCert: true, maxVersion: 'TLSv1.2' });
    let verdict = null;
    socket.on('keylog', () => {
      verdict = socket.ssl?.verifyError?.();
    });
    await succeeds(socket);
    return Boolean(verdict);
  },
  pinnedLeaf: async () => isTrusted(await greet({}, () => ({ ca: read('cert'), allowPartialTrustChain: true }))),
  async trustSettings() {
    const marked = () => bash('openssl x509 -in root -addtrust serverAuth').stdout;
    return isTrusted(await greet({}, () => ({ ca: marked(), rejectUnauthorized: true })));
  },
};

// So a skip cannot outlast its fault, or stand for one of our own.
test.skipIf(!installed('openssl')).each(Object.keys(FAULTS))(
  '%s is a fault of just the runtimes that are listed',
  async (name) => {
    enterScratch();
    expect(await PROBES[name]()).toBe(!hasFault(name));
  },
);
