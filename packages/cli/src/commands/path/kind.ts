import * as path from '@shellac/path';
import { pathTest, section } from './conventions.ts';

export default section(['path/base'], {
  path_exists: pathTest('Test whether PATH exists', path.exists, {
    operator: '-e',
    details: 'A dangling symlink does not.',
  }),
  path_is_file: pathTest('Test whether PATH is a regular file', path.isFile, { operator: '-f' }),
  path_is_directory: pathTest('Test whether PATH is a directory', path.isDirectory, { operator: '-d' }),
  path_is_symlink: pathTest('Test whether PATH is a symlink, even a dangling one', path.isSymlink, { operator: '-L' }),
  path_is_hardlink: pathTest('Test whether PATH is a regular file with several names', path.isHardlink),
  path_is_block_device: pathTest('Test whether PATH is a block device', path.isBlockDevice, { operator: '-b' }),
  path_is_char_device: pathTest('Test whether PATH is a character device', path.isCharDevice, { operator: '-c' }),
  path_is_fifo: pathTest('Test whether PATH is a named pipe', path.isFifo, { operator: '-p' }),
  path_is_socket: pathTest('Test whether PATH is a socket', path.isSocket, { operator: '-S' }),
});
