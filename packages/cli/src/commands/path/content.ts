import { hasContent, isEmptyDir, isGitdir } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { pathTest, section } from './conventions.ts';

export default section(['path/base'], {
  path_has_content: pathTest('Test whether PATH has a size above zero', hasContent, { operator: '-s' }),
  path_is_empty_dir: pathTest('Test whether PATH is a directory with no entries', isEmptyDir),
  path_is_gitdir: command({
    summary: 'Test whether PATH lies in a git repository',
    details: 'PATH defaults to the current directory. git is not run.',
    operands: '[PATH]',
    run: ({ path }) => isGitdir(path),
  }),
});
