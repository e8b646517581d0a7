import { match, matches, replace } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { WHOLE_STDIN, wholeText } from '../../shapes/text.ts';
import { orStatus1, section } from './conventions.ts';

export default section(['text/predicates', 'text/replace'], {
  str_match: command({
    summary: 'Test whether the extended regular expression REGEX matches in TEXT',
    details: 'A malformed REGEX is status 2.',
    operands: '[TEXT] REGEX',
    stdin: WHOLE_STDIN,
    run: ({ text, regex }, context) => match(wholeText(text, context), regex),
  }),
  str_matches: command({
    summary: 'Print the first group that the extended regular expression REGEX finds in TEXT',
    details: 'With no match, the status is 1. If the group is empty or there is none, nothing is printed.',
    operands: 'TEXT REGEX',
    run: ({ text, regex }) => matches(text, regex),
    print: (group) => (group ? `${group}\n` : ''),
  }),
  str_replace: command({
    summary: 'Print TEXT with REPLACEMENT for each match of PATTERN, or the first COUNT',
    details: 'PATTERN is a basic regular expression, applied to each line as sed applies it. REPLACEMENT is literal.',
    options: {
      syntax: [{ '-E': 'extended', '-F': 'literal' }, 'Read PATTERN as an extended expression, or as literal text'],
    },
    operands: 'TEXT PATTERN REPLACEMENT [COUNT]',
    run: ({ text, pattern, replacement, count, syntax }) =>
      orStatus1(() =>
        replace(text, pattern, replacement, { syntax: syntax ?? 'basic', count: integer(count, 'COUNT', { min: 1 }) }),
      ),
  }),
});
