import * as path from '@shellac/path';
import { pathTest, section } from './conventions.ts';

export default section(['path/base'], {
  path_exists: pathTest('Test whether PATH exists', path.exists, { details: 'A dangling symlink does not.' }),
  path_is_file: pathTest('Test whether PATH is a regular file', path.isFile),
  path_is_directory: pathTest('Test whether PATH is a directory', path.isDirectory),
  path_is_symlink: pathTest('Test whether PATH is a symlink, even a dangling one', path.isSymlink),
  path_is_hardlink: pathTest('Test whether PATH is a regular file with several names', path.isHardlink),
  path_is_block_device: pathTest('Test whether PATH is a block device', path.isBlockDevice),
  path_is_char_device: pathTest('Test whether PATH is a character device', path.isCharDevice),
  path_is_fifo: pathTest('Test whether PATH is a named pipe', path.isFifo),
  path_is_socket: pathTest('Test whether PATH is a socket', path.isSocket),
});
