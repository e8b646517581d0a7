import {
  basename,
  dirname,
  extension,
  isAbsolute,
  isRelative,
  replaceExtension,
  stem,
  stripExtension,
} from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { pathFunction, pathTest, section } from './conventions.ts';

export default section(['path/base'], {
  path_is_absolute: pathTest('Test whether PATH starts at the root', isAbsolute),
  path_is_relative: pathTest('Test whether PATH does not start at the root', isRelative),
  path_basename: command({
    summary: 'Print the last component of PATH, less SUFFIX',
    operands: 'PATH [SUFFIX]',
    run: ({ path, suffix }) => basename(path, suffix),
  }),
  path_dirname: pathFunction('Print all but the last component of PATH', dirname),
  path_extension: pathFunction(
    'Print the extension of PATH, without its dot',
    extension,
    'With none, the status is 1.',
  ),
  path_stem: pathFunction('Print the last component of PATH, less its extension', stem),
  path_strip_extension: command({
    summary: 'Print PATH without its extension',
    options: { all: ['--all', 'Strip every extension'] },
    operands: 'PATH',
    run: ({ path, all }) => stripExtension(path, { all }),
  }),
  path_replace_extension: command({
    summary: 'Print PATH with ENDING in place of its extension',
    details: 'No dot is supplied.',
    operands: 'PATH ENDING',
    run: ({ path, ending }) => replaceExtension(path, ending),
  }),
});
