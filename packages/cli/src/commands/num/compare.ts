import { compare, semverToInt, versionCompare } from '@shellac/num';
import { type Command, command, type Description } from '../../command/declaration.ts';
import { section } from './conventions.ts';

function comparison(
  summary: string,
  order: (first: string, second: string) => -1 | 0 | 1,
  more?: Pick<Description, 'aliases'>,
): Command {
  return command({
    summary,
    details:
      'The status is 0 if they are equal, 1 if FIRST is greater and 2 if it is less; ' +
      '3 is a missing operand and 4 a malformed one.',
    ...more,
    statuses: { missing: 3, usage: 3, invalid: 4 },
    operands: 'FIRST SECOND',
    run: ({ first, second }) => order(first, second),
    print: () => '',
    status: (result) => (result < 0 ? 2 : result),
  });
}

export default section(['numbers/compare'], {
  num_compare: comparison('Compare two numbers exactly, and answer by status', compare),
  num_compare_float: { ...comparison('Compare two numbers as num_compare does', compare), legacy: '`num_compare`' },
  num_version_compare: comparison('Compare two versions such as 1.10.2, and answer by status', versionCompare, {
    aliases: ['numbers_version_compare'],
  }),
  semver_to_int: command({
    summary: 'Print the first version in VERSION as an integer that sorts',
    legacy: '`semver_compare`',
    details: 'It is major * 10000 + minor * 100 + patch, padded to five digits, with no newline.',
    operands: 'VERSION',
    run: ({ version }) => semverToInt(version),
    print: (packed) => String(packed).padStart(5, '0'),
  }),
});
