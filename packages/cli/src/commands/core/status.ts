import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const legacy = '`if COMMAND` or `$?`';

export default section(['core/status'], {
  cmd_status: writtenInBash({
    summary: 'Test whether the previous command ended as EXPECTED',
    details:
      'Success is 0, true or a word that starts with y; failure is 1, false or one that starts with n. ' +
      'With any other, or none, the status is that of the previous command.',
    legacy,
    operands: '[EXPECTED]',
  }),
  cmd_status_true: writtenInBash({ summary: 'Test whether the previous command succeeded', legacy }),
  cmd_status_false: writtenInBash({ summary: 'Test whether the previous command failed', legacy }),
});
