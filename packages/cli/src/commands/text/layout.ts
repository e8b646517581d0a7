import {
  type Alignment,
  box,
  center,
  hr,
  hrBlocks,
  type LayoutOptions,
  table,
  wordsPerLine,
  wrap,
} from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { usageOf } from '../../command/syntax.ts';
import type { Context } from '../../io/context.ts';
import { terminalWidth } from '../../shapes/terminal.ts';
import { COLOR_VARIABLES, colorOption, isInteractive, section } from './conventions.ts';

const FILE_STDIN = 'The text, when FILE is left out or is -.';
const MAX_COLUMNS = 100_000;
const BOX_USAGE = ['[-t TITLE] [-w WIDTH] [--] [TEXT...]'];

/** The rows that each line of FILE is made into, as the lines arrive. */
function* eachRow(
  args: { file: string | undefined; width: string | undefined },
  context: Context,
  layOut: (line: string, options: LayoutOptions) => string,
): Generator<string> {
  const width = integer(args.width, 'WIDTH', { min: 1 }) ?? terminalWidth(context);
  for (const line of context.open(args.file).asText().lines()) {
    // With its LF, so that a CR within it is not taken for the ending.
    yield* layOut(`${line}\n`, { width }).slice(0, -1).split('\n');
  }
}

function fieldsOf(record: string, separator: string): string[] {
  const fields = record.split(separator, MAX_COLUMNS + 1);
  if (fields.length > MAX_COLUMNS) throw new RangeError(`a row must have at most ${MAX_COLUMNS} fields, got more`);
  return fields;
}

function continued(commandLine: string): string[] {
  const lines = commandLine.replaceAll(' -', '\n  -').split('\n');
  const lengthOf = (line: string) => [...line].length;
  const column = lines.reduce((longest, line) => Math.max(longest, lengthOf(line)), 0) + 1;
  return lines.map((line, at) => (at === lines.length - 1 ? line : `${line}${' '.repeat(column - lengthOf(line))}\\`));
}

export default section(['text/style', 'text/helmet', 'goodies/hr', 'goodies/rounded_box', 'utils/wrap'], {
  text_center: command({
    summary: 'Centre each line of FILE',
    options: { width: ['-w WIDTH', 'In columns, by default those of the terminal'] },
    operands: '[FILE]',
    stdin: FILE_STDIN,
    env: ['COLUMNS'],
    run: (args, context) => eachRow(args, context, center),
  }),
  text_wrap: command({
    summary: 'Break the lines of FILE at spaces, to fit WIDTH columns',
    details: 'WIDTH is that of the terminal by default. Lines are never joined.',
    operands: '[WIDTH [FILE]]',
    stdin: FILE_STDIN,
    env: ['COLUMNS'],
    run: (args, context) => eachRow(args, context, wrap),
  }),
  text_wordwrap: command({
    summary: 'Print the words of FILE, N to a line',
    details: 'N is 1 by default.',
    operands: '[N [FILE]]',
    stdin: FILE_STDIN,
    run({ n, file }, context) {
      const count = integer(n, 'N', { min: 1 });
      const lines = wordsPerLine(context.open(file).decoded().text(), count);
      return lines === '' ? [] : lines.split('\n');
    },
  }),
  text_table: command({
    summary: 'Line up the fields of FILE in columns',
    options: {
      separator: ['-s SEPARATOR', 'What fields are split at, by default a tab'],
      right: ['-r COLUMNS', 'Align these to the right, as in 2,3'],
      hasHeader: ['-H', 'Put a row of dashes under the first row'],
    },
    operands: '[FILE]',
    stdin: FILE_STDIN,
    run({ file, separator = '\t', right, hasHeader }, context) {
      if (separator === '') throw new RangeError('SEPARATOR must not be empty');
      const align: Alignment[] = [];
      for (const column of right?.split(',') ?? []) align[integer(column, 'each of COLUMNS', { min: 1 }) - 1] = 'right';
      const records = context.open(file).records();
      const first = records.next();
      if (first.done) return [];
      const top = fieldsOf(first.value, separator);
      function* rows(): Generator<string[]> {
        if (!hasHeader) yield top;
        for (const record of records) yield fieldsOf(record, separator);
      }
      return table(rows(), { header: hasHeader ? top : undefined, align }).split('\n');
    },
  }),
  text_box: command({
    summary: 'Draw a box around TEXT',
    details: 'TEXT is wrapped to fit, and the two characters \\n start a new row.',
    aliases: ['rounded_box'],
    options: {
      title: ['-t TITLE', 'Set this in the top border'],
      width: ['-w WIDTH', 'In columns, by default 80'],
      help: ['-h', 'Print the usage'],
    },
    operands: '[TEXT...]',
    usage: BOX_USAGE,
    opensNothing: true,
    run({ text, title, width, help }, { name, stderr }) {
      if (help) stderr.write(`usage: ${usageOf(name, { usage: BOX_USAGE })}\n`);
      const content = text.join(' ').replaceAll('\\n', '\n');
      return help ? [] : box(content, { title, width: integer(width, 'WIDTH', { min: 6 }) }).split('\n');
    },
  }),
  text_hr: command({
    summary: 'Print a rule of CHARACTER, by default #',
    details: 'WIDTH is 60 by default, or that of the terminal in an interactive bash.',
    aliases: ['hr'],
    operands: '[WIDTH [CHARACTER]]',
    env: ['COLUMNS'],
    opensNothing: true,
    run({ width, character }, context) {
      const given = integer(width || undefined, 'WIDTH', { min: 0 });
      const columns = given ?? (isInteractive(context) ? terminalWidth(context) : undefined);
      return hr({ width: columns, character: character || undefined });
    },
  }),
  text_hr_blocks: command({
    summary: 'Print a rule of blocks in a random colour, as wide as the terminal',
    aliases: ['hrps1'],
    env: ['COLUMNS', ...COLOR_VARIABLES],
    run: (_, context) => hrBlocks({ width: terminalWidth(context), ...colorOption() }),
  }),
  wrap_code_block: command({
    summary: 'Lay out a command line with one option a line, for documentation',
    details: 'It breaks wherever a space is followed by a dash, even within quotes, and lines up the backslashes.',
    operands: '[WORD...]',
    opensNothing: true,
    run: ({ word }) => continued(word.join(' ')),
  }),
  text_helmet: command({
    summary: 'Send the first N lines to stderr, so that a header gets past grep',
    details: 'N is 1 by default, or if it is not all digits.',
    aliases: ['helmet'],
    operands: '[N]',
    stdin: 'The lines.',
    opensNothing: true,
    *run({ n = '' }, { stdin, stderr }) {
      let remaining = /^\d+$/.test(n) ? Number(n) : 1;
      for (const line of stdin.asText({ keepMark: true }).lines()) {
        if (remaining-- > 0) stderr.write(`${line}\n`);
        else yield line;
      }
    },
  }),
});
