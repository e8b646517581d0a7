import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['misc/strict'], {
  strict_euopipefail: writtenInBash({ summary: 'Turn on errexit, errtrace, nounset and pipefail' }),
  strict_nowhitesplitting: writtenInBash({ summary: 'Set IFS to a newline and a tab, so that spaces split no words' }),
  strict_safe: writtenInBash({ summary: 'Empty IFS, and turn on noglob, nounset and noclobber' }),
});
