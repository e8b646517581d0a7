import { currentBranch, defaultBranch, deleteBranch } from '@shellac/git';
import { action, command } from '../../command/declaration.ts';
import { refuseSurplus } from '../../command/operand.ts';
import { passingOn } from '../../shapes/program.ts';
import { section } from './conventions.ts';

export default section(['git/base'], {
  git_current_branch: command({ summary: 'Print the branch that is checked out', run: () => currentBranch() }),
  git_default_branch: command({
    summary: 'Print the default branch, without asking the remote',
    details:
      'It is the one that origin/HEAD points to, or else the first local one of main, master, trunk and develop.',
    run: () => defaultBranch(),
  }),
  git_delete_branch: action({
    summary: 'Delete each BRANCH, merged or not',
    details: 'It carries on after a failure, and then has status 1.',
    options: {
      where: [
        { '--local': 'local', '--remote': 'remote', '--both': 'both' },
        'Delete it here, which is the default, on origin, or both',
      ],
    },
    operands: 'BRANCH...',
    parsing: { position: 'anywhere' },
    touches: 'network',
    async run({ branch: branches, where }, context) {
      refuseSurplus(branches.find((branch) => branch === '' || branch.startsWith('-')));
      for (const branch of branches) {
        if ((await passingOn(deleteBranch(branch, { where, output: 'inherit' }), context)) !== 0) context.status = 1;
      }
    },
  }),
});
