import { dgst, dgstSign, dgstVerify, passwdHash } from '@shellac/crypto';
import { toBytes } from '@shellac/path';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { openFile } from '../../shapes/files.ts';
import { PASSWORD, section } from './conventions.ts';
import { interpret, readKey, writePublic } from './files.ts';
import { passwordFor } from './password.ts';

const ALGORITHM = 'ALGORITHM is sha256 by default.';
const CRYPTS = { '-6': 'sha512', '-5': 'sha256', '-1': 'md5', '-apr1': 'apr1' } as const;

function labelOf(algorithm: string): string {
  return algorithm.toUpperCase().replace(/^SHA(?=(224|256|384|512)$)/, 'SHA2-');
}

export default section(['crypto/ssl_dgst', 'crypto/ssl_passwd'], {
  ssl_dgst: command({
    summary: 'Print the digest of FILE, as openssl dgst does',
    details: ALGORITHM,
    operands: 'FILE [ALGORITHM]',
    run: ({ file, algorithm }) => dgst(toBytes(file), { algorithm: algorithm || undefined }),
    format: (hex, { file, algorithm }) => `${labelOf(algorithm || 'sha256')}(${file})= ${hex}`,
  }),
  ssl_dgst_sign: action({
    summary: 'Sign FILE with an RSA or EC key',
    details: `OUT is FILE.sig by default. ${ALGORITHM}`,
    ...PASSWORD,
    operands: 'KEY FILE [OUT [ALGORITHM]]',
    async run({ key, file, out, algorithm }, context) {
      const signature = await dgstSign(toBytes(file), await readKey(key, context), {
        algorithm: algorithm || undefined,
      });
      writePublic(out || `${file}.sig`, signature, [key], context);
    },
  }),
  ssl_dgst_verify: command({
    summary: 'Check that SIGNATURE is that of FILE',
    details: `PUBLIC_KEY is a public key in PEM, or a certificate. ${ALGORITHM}`,
    operands: 'PUBLIC_KEY SIGNATURE FILE [ALGORITHM]',
    run({ publicKey, signature, file, algorithm }, context) {
      const bytes = openFile(signature, context).bytes();
      return interpret(publicKey, context, (key) =>
        dgstVerify(toBytes(file), bytes, key, { algorithm: algorithm || undefined }),
      );
    },
    format: (isValid) => (isValid ? 'Verified OK' : 'Verification failure'),
  }),
  ssl_passwd_hash: command({
    summary: 'Print the crypt(3) hash of a password, for a shadow or htpasswd file',
    details:
      'The default is -6, SHA-512, with a random SALT. An empty PASSWORD or - is the same as none. Needs openssl.',
    ...PASSWORD,
    operands: '[FLAG [PASSWORD [SALT [SURPLUS...]]]]',
    usage: ['[-6|-5|-1|-apr1 [PASSWORD [SALT]]]'],
    async run({ flag = '-6', password, salt, surplus }, context) {
      // A word in the wrong place may be the password, or part of it, so none is shown.
      if (!Object.hasOwn(CRYPTS, flag)) throw new Failure('the first argument must be -6, -5, -1 or -apr1');
      if (surplus.length > 0) throw new Failure('too many arguments', 'usage');
      const secret = await passwordFor('the hash', context, { operand: password || undefined, isNew: true });
      return passwdHash(secret, { algorithm: CRYPTS[flag as keyof typeof CRYPTS], salt: salt || undefined });
    },
  }),
});
