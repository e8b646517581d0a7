import { formatEndpoint } from '@shellac/core/internal';
import { fetchCert } from '@shellac/crypto';
import { writeFile } from '@shellac/fs';
import { action, command } from '../../command/declaration.ts';
import { endpointOf, TRUST_ENV, timeLimit } from '../../shapes/network.ts';
import { OPENSSL, section, VERIFIER } from './conventions.ts';
import { handOver } from './programs.ts';

const LISTING = { ...OPENSSL, changes: false, details: 'Needs openssl.' } as const;
const CLIENT = {
  ...LISTING,
  ...VERIFIER,
  details: 'HOST may end in :PORT. Needs openssl.',
  touches: 'network',
  stdin: 'What to send to the server.',
  statuses: { invalid: 2 },
} as const;

const STARTTLS_PORTS: Readonly<Record<string, number>> = { smtp: 587, imap: 143, pop3: 110, ftp: 21, xmpp: 5222 };

function serverOf({ host, port }: { host: string; port: string | undefined }, usual = 443) {
  return endpointOf(host, port || undefined, usual);
}

function connectTo({ host, port }: { host: string; port: number }): string[] {
  return ['-connect', formatEndpoint(host, port)];
}

/** The arguments that make a word an operand of `openssl`, whatever it starts with. */
function asOperand(word: string): string[] {
  return word.startsWith('-') ? ['--', word] : [word];
}

export default section(['crypto/ssl_connect', 'crypto/ssl_diag', 'crypto/ssl_generate'], {
  ssl_fetch_cert: command({
    summary: 'Print the certificate of a TLS server, or write it to OUT',
    details:
      'HOST may end in :PORT. One that has expired, is not trusted or comes by obsolete TLS is fetched too. ' +
      'The time limit is SHELLAC_NET_TIMEOUT seconds, or 10.',
    operands: 'HOST [PORT [OUT]]',
    statuses: { invalid: 2 },
    env: ['SHELLAC_NET_TIMEOUT', ...TRUST_ENV],
    standalone: true,
    changes: true,
    touches: 'network',
    async run({ out, ...args }, context) {
      const { host, port } = serverOf(args);
      const fetched = await fetchCert(host, { port, ...timeLimit(context) });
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
    run: (args) => handOver('s_client', '-status', ...connectTo(serverOf(args))),
  }),
  ssl_connect_sni: action({
    summary: 'Open a TLS session with openssl s_client, asking for the server NAME',
    ...CLIENT,
    operands: 'HOST [PORT [NAME]]',
    run(args) {
      const server = serverOf(args);
      return handOver('s_client', ...connectTo(server), '-servername', args.name || server.host);
    },
  }),
  ssl_connect_starttls: action({
    summary: 'Open a session with openssl s_client, and switch it to TLS',
    ...CLIENT,
    details:
      'PROTOCOL is smtp by default. Unless HOST ends in :PORT, that is the usual one for smtp, imap, pop3, ftp and xmpp, and otherwise 25.',
    operands: 'HOST [PROTOCOL [PORT]]',
    run(args) {
      const protocol = args.protocol || 'smtp';
      const server = serverOf(args, Object.hasOwn(STARTTLS_PORTS, protocol) ? STARTTLS_PORTS[protocol] : 25);
      return handOver('s_client', ...connectTo(server), '-starttls', protocol);
    },
  }),
  ssl_ciphers_list: action({
    summary: 'List the cipher suites of openssl, or those that FILTER selects',
    legacy: '`openssl ciphers -v`',
    ...LISTING,
    operands: '[FILTER]',
    run: ({ filter }) => handOver('ciphers', '-v', ...(filter ? asOperand(filter) : [])),
  }),
  ssl_ec_curves: action({
    summary: 'List the elliptic curves of openssl',
    legacy: '`openssl ecparam -list_curves`',
    ...LISTING,
    run: () => handOver('ecparam', '-list_curves'),
  }),
  ssl_errstr: action({
    summary: 'Explain an error CODE of OpenSSL',
    legacy: '`openssl errstr`',
    ...LISTING,
    operands: 'CODE',
    run: ({ code }) => handOver('errstr', ...asOperand(code)),
  }),
});
