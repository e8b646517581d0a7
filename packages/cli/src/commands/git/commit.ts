import { isRepo, isTracked, newestCommitDate, shortSha } from '@shellac/git';
import { command } from '../../command/declaration.ts';
import { age } from './age.ts';
import { section } from './conventions.ts';

export default section(['git/base'], {
  git_short_sha: command({
    summary: 'Print the abbreviated name of the commit that is checked out',
    run: () => shortSha(),
  }),
  git_is_tracked: command({
    summary: 'Test whether PATH, or anything under it, is in the index',
    operands: 'PATH',
    run: ({ path }) => isTracked(path),
  }),
  git_newest_commit_date: command({
    summary: 'Print when the last commit touched PATH, in epoch seconds and in words',
    details:
      'If none did, nothing is printed and the status is still 0. If a shallow clone hides it, that is an error.',
    operands: 'PATH',
    run: ({ path }) => newestCommitDate(path),
    format: (date) => `${date.getTime() / 1000} (${age(date)})`,
    status: (date) => (date || isRepo() ? 0 : 1),
  }),
});
