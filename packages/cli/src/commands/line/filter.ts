import { intersect, reject, unique } from '@shellac/line';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { fileFilter, found, linesOf } from '../../shapes/lines.ts';
import { EXACT, section } from './conventions.ts';
import { compile, matching, matchOf } from './pattern.ts';

export default section(['line/line', 'line/filter'], {
  line_filter: fileFilter({
    summary: 'Print the lines that match an extended regular expression',
    details: 'The status is 0 even when none does.',
    aliases: ['filter_matching'],
    operands: 'ERE [FILE]',
    apply: (lines, { ere }) => matching(lines, compile(ere, 'extended')),
  }),
  line_reject: fileFilter({
    summary: 'Print the lines that do not match an extended regular expression',
    details: 'The status is 0 even when none is left.',
    aliases: ['filter_not_matching'],
    operands: 'ERE [FILE]',
    apply: (lines, { ere }) => reject(lines, matchOf(compile(ere, 'extended'))),
  }),
  line_grep: fileFilter({
    summary: 'Print the lines that match a basic regular expression',
    details: 'The status is 1 when none does. Binary data is treated like any other.',
    operands: 'BRE [FILE]',
    apply: (lines, { bre }, context) => found(matching(lines, compile(bre, 'basic')), context),
  }),
  line_unique: fileFilter({
    summary: 'Print the first occurrence of each line',
    operands: '[FILE]',
    apply: unique,
  }),
  line_intersect: command({
    ...EXACT,
    summary: 'Print the lines of FILE2 that are also lines of FILE1',
    details: 'They keep their order and their repeats. Only FILE1 is held in memory.',
    operands: 'FILE1 FILE2',
    stdin: 'The lines of the file that is given as -.',
    run({ file1, file2 }, context) {
      if (file1 === '-' && file2 === '-') throw new Failure('only one of the files can be stdin', 'usage');
      return intersect(linesOf(file2, context), linesOf(file1, context));
    },
  }),
});
