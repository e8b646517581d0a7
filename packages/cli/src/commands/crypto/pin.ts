import { fetchCert, publicKeyPin } from '@shellac/crypto';
import { command } from '../../command/declaration.ts';
import { endpointOf, TRUST_ENV, timeLimit } from '../../shapes/network.ts';
import { PASSWORD, section } from './conventions.ts';
import { unlock } from './files.ts';

const USE = 'It is the SHA-256 of the public key in base64, as curl --pinnedpubkey sha256//PIN takes it.';

export default section(['crypto/ssl_hpkp'], {
  ssl_key_to_hpkp_pin: command({
    summary: 'Print the pin of a private key, a public key or a certificate',
    details: USE,
    ...PASSWORD,
    operands: 'FILE',
    run: ({ file }, context) => unlock(file, context, (key, password) => publicKeyPin(key, { password })),
  }),
  ssl_website_to_hpkp_pin: command({
    summary: 'Print the pin of the certificate of a TLS server, trusted or not',
    details: `${USE} The time limit is SHELLAC_NET_TIMEOUT seconds, or 10.`,
    operands: 'HOST',
    usage: ['HOST[:PORT]'],
    statuses: { invalid: 2 },
    env: ['SHELLAC_NET_TIMEOUT', ...TRUST_ENV],
    standalone: true,
    touches: 'network',
    async run(args, context) {
      const { host, port } = endpointOf(args.host, undefined, 443);
      return publicKeyPin((await fetchCert(host, { port, ...timeLimit(context) })).cert);
    },
  }),
});
