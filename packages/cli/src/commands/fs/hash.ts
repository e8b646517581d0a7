import { type HashAlgorithm, hash } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['fs/hash'], {
  fs_hash: command({
    summary: 'Print the digest of a file, or of a tree of files',
    options: {
      algorithm: ['-a|--algo ALGORITHM', 'md5, sha1, sha256 (the default) or sha512'],
      tree: ['-R|--tree', 'Digest the names and the content of the regular files under a directory'],
    },
    operands: 'PATH',
    parsing: { position: 'anywhere' },
    statuses: { usage: 1, invalid: 1 },
    run({ path, algorithm, tree }, context) {
      if (tree) context.standAlone();
      return hash(path, { algorithm: algorithm as HashAlgorithm | undefined, tree });
    },
  }),
});
