import { behead, between, dropLast, head, type Lines, range, tail } from '@shellac/line';
import { command } from '../../command/declaration.ts';
import { digits, refuseSurplus } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { expecting, fileFilter, linesOf } from '../../shapes/lines.ts';
import { EXACT, section, selected } from './conventions.ts';

const RANGE_USAGE = 'N [M] [FILE]';

function rangeOf([n = '', ...rest]: readonly string[], context: Context): Lines {
  const [m, file, surplus] = rest.length > 1 || /^\d+$/.test(rest[0] ?? '') ? rest : [n, ...rest];
  refuseSurplus(surplus);
  const from = digits(n, 'N', { min: 1, status: 1 });
  const to = digits(m ?? n, 'M', { min: 1, status: 1 });
  return expecting(range(linesOf(file, context), from, to), Math.abs(to - from) + 1, () =>
    context.warn(`end of stream before line ${Math.max(from, to)}`),
  );
}

export default section(['line/line', 'line/behead', 'line/printline', 'line/filter', 'text/style'], {
  line_first: command({
    ...EXACT,
    summary: 'Print the first line',
    aliases: ['filter_first'],
    operands: '[FILE]',
    run: ({ file }, context) => selected(head(linesOf(file, context), 1), context),
  }),
  line_last: command({
    ...EXACT,
    summary: 'Print the last line',
    aliases: ['filter_last'],
    operands: '[FILE]',
    run: ({ file }, context) => selected(tail(linesOf(file, context), 1), context),
  }),
  line_head: fileFilter({
    summary: 'Print the first N lines',
    operands: 'N [FILE]',
    apply: (lines, { n }) => head(lines, digits(n, 'N')),
  }),
  line_tail: fileFilter({
    summary: 'Print the last N lines',
    details: 'A regular FILE is read from its end.',
    operands: 'N [FILE]',
    apply: (lines, { n }) => tail(lines, digits(n, 'N')),
  }),
  line_behead: fileFilter({
    summary: 'Print all but the first N lines, by default 1',
    aliases: ['behead', 'filter_not_first'],
    operands: '[N [FILE]]',
    apply: (lines, { n }) => behead(lines, digits(n, 'N')),
  }),
  line_drop_last: fileFilter({
    summary: 'Print all but the last N lines, by default 1',
    aliases: ['filter_not_last'],
    operands: '[N [FILE]]',
    apply: (lines, { n }) => dropLast(lines, digits(n, 'N')),
  }),
  line_at: command({
    ...EXACT,
    summary: 'Print line N',
    details: 'Past the end it prints nothing, and the status is 0.',
    operands: 'N [FILE]',
    run: ({ n, file }, context) => selected(range(linesOf(file, context), digits(n, 'N', { min: 1 })), context),
  }),
  line_range: command({
    ...EXACT,
    summary: 'Print line N, or lines N to M',
    details: 'A second argument of digits alone is M. If the input ends too soon there is a warning, and status 0.',
    aliases: ['printline', 'text_printline'],
    options: { help: ['-h|--help', 'Print the usage'] },
    operands: '[WORD...]',
    usage: [RANGE_USAGE],
    run: ({ word, help }, context) =>
      help || word.length === 0 ? `Usage: ${context.name} ${RANGE_USAGE}\n` : rangeOf(word, context),
  }),
  line_between: fileFilter({
    summary: 'Print the lines between each line OPEN and the next line CLOSE',
    details: 'A marker is a whole line, never a pattern. A block that is never closed runs to the end.',
    operands: 'FILE OPEN CLOSE',
    stdin: 'The lines, when FILE is -.',
    apply: (lines, { open, close }) => between(lines, open, close),
  }),
});
