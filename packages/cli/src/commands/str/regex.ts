import { match, matchCaptures, matches, replace } from '@shellac/str';
import { word } from '../../bash/quote.ts';
import { bashFunction, command } from '../../command/declaration.ts';
import { withStatus } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import { WHOLE_STDIN, wholeText } from '../../shapes/text.ts';
import { section } from './conventions.ts';

export default section(['text/predicates', 'text/replace'], {
  str_match: command({
    summary: 'Test whether the extended regular expression REGEX matches in TEXT',
    details: 'A malformed REGEX is status 2. The bash function also sets BASH_REMATCH.',
    operands: '[TEXT] REGEX',
    stdin: WHOLE_STDIN,
    run({ text: operand, regex }, context) {
      const text = wholeText(operand, context);
      if (!context.shell) return match(text, regex);
      const groups = matchCaptures(text, regex);
      // bash drops NUL bytes wherever it takes in text.
      const values = [text, regex, ...(groups ?? [])].map((each) => word(each.replaceAll('\0', '')));
      context.shell.run(`_shellac_rematch ${values.join(' ')}`);
      return groups !== undefined;
    },
  }),
  str_match_captures: bashFunction({
    summary: 'Put the match of REGEX in TEXT, and then its groups, in ARRAY',
    details: 'With no match, ARRAY is emptied and the status is 1.',
    operands: 'TEXT REGEX ARRAY',
    run({ text, regex, array }, shell) {
      const groups = matchCaptures(text, regex);
      shell.set(array, groups ?? []);
      return groups ? 0 : 1;
    },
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
      withStatus(1, () =>
        replace(text, pattern, replacement, { syntax: syntax ?? 'basic', count: integer(count, 'COUNT', { min: 1 }) }),
      ),
  }),
});
