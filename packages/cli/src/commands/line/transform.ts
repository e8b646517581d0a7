import { isDryRun } from '@shellac/core';
import { chomp, indent, read, reverse, reverseWords, scroll, sort, trimEach } from '@shellac/line';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { digits, milliseconds } from '../../command/operand.ts';
import { fileFilter, LINES_STDIN, linesOf } from '../../shapes/lines.ts';
import { holdsBack, kindOf } from '../script/dry-run.ts';
import { EXACT, section } from './conventions.ts';
import { feed, runFeed, systemSort } from './program.ts';

export default section(['line/line', 'line/indent', 'line/filter', 'line/reverse_words', 'line/scroll', 'utils/tac'], {
  line_indent: fileFilter({
    summary: 'Put N spaces before every line, by default 2',
    aliases: ['str_indent', 'text_indent'],
    shadows: 'indent',
    operands: '[N [FILE]]',
    apply: (lines, { n }) => indent(lines, digits(n, 'N')),
  }),
  line_trim_each: fileFilter({
    summary: 'Remove white space from both ends of each line',
    details: 'CR is white space, so CRLF becomes LF.',
    operands: '[FILE]',
    apply: trimEach,
  }),
  line_map: action({
    summary: 'Run COMMAND, a piece of bash, with each line in turn on its stdin',
    details:
      'Every line is run, and the status is that of the last run. As a bash function, it lets COMMAND use the ' +
      "caller's functions and variables.",
    operands: 'COMMAND [FILE]',
    stdin: LINES_STDIN,
    changes: false,
    wraps: true,
    async run({ command: code, file }, context) {
      const isFunction = isDryRun() && context.shell && kindOf(code, context.shell) === 'function';
      if (!isFunction && holdsBack(`for each line: ${code}`)) return 0;
      const pieces = feed(code, read(context.open(file).asText()));
      if (!context.shell) return runFeed(pieces, context);
      for await (const piece of pieces) context.stdout.write(piece);
      return 0;
    },
  }),
  line_sort: command({
    ...EXACT,
    summary: 'Sort the lines by their bytes',
    details: "With an option or a second argument, all the arguments go to the system's sort under LC_ALL=C.",
    operands: '[WORD...]',
    usage: ['[FILE] [SORT_OPTION...]'],
    env: ['PATH', 'TMPDIR'],
    run({ word: words }, context) {
      const [file] = words;
      if (words.length <= 1 && !/^-./s.test(file ?? '')) return sort(linesOf(file, context));
      if (context.json) throw new Failure("the system's sort has no result to print as JSON", 2);
      context.status = systemSort(words, context);
      return undefined;
    },
  }),
  line_reverse: fileFilter({
    summary: 'Print the lines from last to first',
    shadows: 'tac',
    standIn: true,
    operands: '[FILE]',
    apply: reverse,
  }),
  line_reverse_words: command({
    summary: 'Print the words from last to first',
    operands: '[WORD...]',
    opensNothing: true,
    run: ({ word }) => reverseWords(word.join(' ')),
  }),
  line_chomp: fileFilter({
    summary: 'Print the input without the ending of its last line',
    aliases: ['strip_trailing_newline'],
    operands: '[FILE]',
    apply: chomp,
  }),
  line_scroll: command({
    ...EXACT,
    summary: 'Print the lines with a pause between them, by default of 1 second',
    operands: '[SECONDS]',
    stdin: 'The lines. When it is a terminal, the usage is printed.',
    standalone: true,
    run: ({ seconds = '1' }, context) =>
      context.stdin.isTTY
        ? `Usage: COMMAND | ${context.name} [SECONDS]\n`
        : scroll(linesOf('-', context), { delayMs: milliseconds(seconds) }),
  }),
});
