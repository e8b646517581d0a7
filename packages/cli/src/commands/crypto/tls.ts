import { fetchCert } from '@shellac/crypto';
import { writeFile } from '@shellac/fs';
import { action, command } from '../../command/declaration.ts';
import { portNumber, timeLimit } from '../../shapes/network.ts';
import { OPENSSL, section } from './conventions.ts';
import { handOver } from './openssl.ts';

const LISTING = { ...OPENSSL, changes: false, details: 'Needs openssl.' } as const;
const CLIENT = {
  ...LISTING,
  touches: 'network',
  stdin: 'What to send to the server.',
  statuses: { invalid: 2 },
} as const;

const STARTTLS_PORTS: Readonly<Record<string, number>> = { smtp: 587, imap: 143, pop3: 110, ftp: 21, xmpp: 5222 };

function portOf(word: string | undefined, fallback = 443): number {
  return word ? portNumber(word) : fallback;
}

function endpoint(host: string, port: number): string {
  if (!/^[^-\s]\S*$/.test(host)) throw new RangeError(`HOST must be a name or an address, got ${JSON.stringify(host)}`);
  return host.includes(':') && !host.startsWith('[') ? `[${host}]:${port}` : `${host}:${port}`;
}

/** The arguments that make a word an operand of `openssl`, whatever it starts with. */
function asOperand(word: string): string[] {
  return word.startsWith('-') ? ['--', word] : [word];
}

export default section(['crypto/ssl_connect', 'crypto/ssl_diag', 'crypto/ssl_generate'], {
  ssl_fetch_cert: command({
    summary: 'Print the certificate of a TLS server, or write it to OUT',
    details:
      'One that has expired or is not trusted is fetched too. The time limit is SHELLAC_NET_TIMEOUT seconds, or 10.',
    operands: 'HOST [PORT [OUT]]',
    statuses: { invalid: 2 },
    env: ['SHELLAC_NET_TIMEOUT'],
    standalone: true,
    changes: true,
    touches: 'network',
    async run({ host, port, out }, context) {
      const fetched = await fetchCert(host, { port: portOf(port), ...timeLimit(context) });
      if (out) writeFile(out, fetched.cert);
      return fetched;
    },
    print: ({ cert }, { out }) => (out ? '' : cert),
  }),
  ssl_connect: action({
    summary: 'Open a TLS session with openssl s_client, asking for the OCSP status',
    ...CLIENT,
    operands: 'HOST [PORT]',
    statuses: { missing: 1, invalid: 2 },
    run: ({ host, port }) => handOver('s_client', '-status', '-connect', endpoint(host, portOf(port))),
  }),
  ssl_connect_sni: action({
    summary: 'Open a TLS session with openssl s_client, asking for the server NAME',
    ...CLIENT,
    operands: 'HOST [PORT [NAME]]',
    run: ({ host, port, name }) =>
      handOver('s_client', '-connect', endpoint(host, portOf(port)), '-servername', name || host),
  }),
  ssl_connect_starttls: action({
    summary: 'Open a session with openssl s_client, and switch it to TLS',
    ...CLIENT,
    details: 'PROTOCOL is smtp by default. PORT is the usual one for smtp, imap, pop3, ftp and xmpp, and otherwise 25.',
    operands: 'HOST [PROTOCOL [PORT]]',
    run(args) {
      const protocol = args.protocol || 'smtp';
      const port = portOf(args.port, Object.hasOwn(STARTTLS_PORTS, protocol) ? STARTTLS_PORTS[protocol] : 25);
      return handOver('s_client', '-connect', endpoint(args.host, port), '-starttls', protocol);
    },
  }),
  ssl_ciphers_list: action({
    summary: 'List the cipher suites of openssl, or those that FILTER selects',
    ...LISTING,
    operands: '[FILTER]',
    run: ({ filter }) => handOver('ciphers', '-v', ...(filter ? asOperand(filter) : [])),
  }),
  ssl_ec_curves: action({
    summary: 'List the elliptic curves of openssl',
    ...LISTING,
    run: () => handOver('ecparam', '-list_curves'),
  }),
  ssl_errstr: action({
    summary: 'Explain an error CODE of OpenSSL',
    ...LISTING,
    operands: 'CODE',
    run: ({ code }) => handOver('errstr', ...asOperand(code)),
  }),
});
