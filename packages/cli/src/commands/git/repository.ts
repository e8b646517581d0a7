import { isRepo, remoteUrl, repoName, root } from '@shellac/git';
import { word } from '../../bash/quote.ts';
import { bashFunction, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';

export default section(['git/base'], {
  git_is_repo: command({ summary: 'Test whether the current directory is in a repository', run: () => isRepo() }),
  git_root: command({ summary: 'Print the top of the work tree', run: () => root() }),
  git_cd: bashFunction({
    summary: 'Change to the top of the work tree, or to SUBDIR under it',
    aliases: ['gcd'],
    operands: '[SUBDIR]',
    standalone: false,
    run({ subdir }, shell, context) {
      context.standAlone();
      const top = root();
      if (top === undefined) throw new Failure('not in the work tree of a git repository');
      shell.run(`builtin cd ${word(subdir ? `${top}/${subdir}` : top)}`);
    },
  }),
  git_remote_url: command({
    summary: 'Print the URL of REMOTE, by default origin',
    aliases: ['git_remote_get'],
    operands: '[REMOTE]',
    run({ remote = 'origin' }, context) {
      const url = remoteUrl({ remote });
      if (url === undefined)
        context.fail(isRepo() ? `remote ${JSON.stringify(remote)} not found` : 'not in a git repository');
      return url;
    },
  }),
  git_repo_name: command({
    summary: "Print the repository's name, from the URL of origin or else from its folder",
    run: () => repoName(),
  }),
});
