import { decrypt, encrypt } from '@shellac/crypto';
import { writeFile } from '@shellac/fs';
import { action } from '../../command/declaration.ts';
import { PASSWORD, section } from './conventions.ts';
import { interpret, PRIVATE } from './files.ts';
import { passwordFor } from './password.ts';

const CIPHER = { ...PASSWORD, operands: 'FILE [OUT]', statuses: { missing: 1 } } as const;
const FORMAT =
  'The format is that of openssl aes-256-cbc -a -salt -pbkdf2 -iter 600000, which does not detect tampering.';

export default section(['crypto/ssl_encrypt', 'crypto/ssl_decrypt'], {
  ssl_encrypt: action({
    summary: 'Encrypt FILE with a password into OUT, by default FILE.crypted',
    details: FORMAT,
    ...CIPHER,
    async run({ file, out }, context) {
      const seal = async (plain: Buffer) => encrypt(plain, await passwordFor(file, context, { isNew: true }));
      writeFile(out || `${file}.crypted`, await interpret(file, context, seal));
    },
  }),
  ssl_decrypt: action({
    summary: 'Decrypt FILE with a password into OUT, by default FILE.decrypted',
    details: `${FORMAT} About one wrong password in 256 gives garbage and no error.`,
    ...CIPHER,
    async run({ file, out }, context) {
      const open = async (encrypted: Buffer) => decrypt(encrypted, await passwordFor(file, context));
      writeFile(out || `${file}.decrypted`, await interpret(file, context, open), PRIVATE);
    },
  }),
});
