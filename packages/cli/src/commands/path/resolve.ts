import { absolute, canonical } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['path/base', 'path/realpaths'], {
  path_absolute: command({
    summary: 'Print the absolute form of PATH, leaving symlinks as they are',
    details: 'The status is 1 if PATH does not exist.',
    env: ['PWD'],
    operands: 'PATH',
    run: ({ path }) => absolute(path),
  }),
  path_canonical: command({
    summary: 'Print the absolute form of PATH, with every symlink resolved',
    details: 'The status is 1 if PATH does not exist or holds a symlink loop.',
    options: { allowMissing: ['-m|--allow-missing', 'Let any component be absent'] },
    operands: 'PATH',
    run: ({ path, allowMissing }) => canonical(path, { allowMissing }),
  }),
  realpath_portable_follow: command({
    summary: 'Print the canonical form of PATH, whose last component may be absent',
    legacy: '`path_canonical`',
    operands: '[PATH]',
    usage: ['PATH'],
    run: ({ path = '' }) => canonical(path, { allowMissing: 'last' }),
  }),
});
