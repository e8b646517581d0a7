import { createSocket, type Socket as UdpSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { basename } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { run } from './process.ts';
import { scratch } from './scratch.ts';

const LOOPBACK = '127.0.0.1';

/** Has a server listen on loopback until the test ends, and gives its port. */
export async function listen(server: Server, port = 0): Promise<number> {
  const sockets: Socket[] = [];
  // A client may hang up at any point.
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return (server.address() as AddressInfo).port;
}

/** Serves HTTP on loopback until the test ends, and gives the origin. */
export async function serveHttp(handle: RequestListener): Promise<string> {
  return `http://${LOOPBACK}:${await listen(createHttpServer(handle))}`;
}

/** A key, and a certificate that it signs for loopback and any other names. `folder` has the files `key` and `cert`. */
export function tlsIdentity({ days = 30, names = [] as string[] } = {}): { key: Buffer; cert: Buffer; folder: string } {
  const folder = scratch();
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert'.split(' ');
  const altNames = [`IP:${LOOPBACK}`, ...names.map((name) => `DNS:${name}`)].join();
  // A subject of its own, since a client that trusts several finds an issuer by that.
  const terms = ['-days', String(days), '-subj', `/CN=${basename(folder)}`, '-addext', `subjectAltName=${altNames}`];
  run(['openssl', ...request, ...terms], { cwd: folder });
  return { key: readFileSync(`${folder}/key`), cert: readFileSync(`${folder}/cert`), folder };
}

/** Binds a UDP socket on loopback until the test ends. It sends back whatever `answer` gives. */
export async function serveUdp(answer: (message: Buffer) => Uint8Array | undefined): Promise<UdpSocket> {
  const socket = createSocket('udp4').on('message', (message, { port }) => {
    const reply = answer(message);
    if (reply) socket.send(reply, port, LOOPBACK);
  });
  onTestFinished(() => void socket.close());
  await once(socket.bind(0, LOOPBACK), 'listening');
  return socket;
}

/** A TCP port of loopback that refuses connections. A client's end holds it, so that no other program is given it. */
export async function closedPort(): Promise<number> {
  const client = connect({ host: LOOPBACK, port: await listen(createServer()), localAddress: LOOPBACK });
  await once(client, 'connect');
  return client.on('error', () => {}).localPort as number;
}

/**
 * Gives a host name that has two addresses until the test ends. The first is loopback, but connects only after the
 * second has been tried and has refused, and `delayMs` more have passed.
 */
export function slowFirstAddress(delayMs = 0): string {
  const [dns, net] = [process.getBuiltinModule('node:dns'), process.getBuiltinModule('node:net')];
  const addresses = [LOOPBACK, '127.0.0.2'].map((address) => ({ address, family: 4 }));
  const waiting: (() => void)[] = [];
  const lookUp = (_name: string, _options: object, done: (error: null, found: object) => void) => done(null, addresses);
  const attempt = ({ host, port }: { host: string; port: number }) => {
    const socket = new net.Socket();
    if (host === LOOPBACK) waiting.push(() => socket.destroyed || socket.connect(port, host));
    else setTimeout(waiting.pop() as () => void, delayMs);
    return host === LOOPBACK ? socket : socket.destroy(Object.assign(new Error('refused'), { code: 'ECONNREFUSED' }));
  };
  const spies = [
    vi.spyOn(dns, 'lookup').mockImplementation(lookUp as never),
    vi.spyOn(net, 'connect').mockImplementation(attempt as never),
  ];
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });
  return 'slow.test';
}
