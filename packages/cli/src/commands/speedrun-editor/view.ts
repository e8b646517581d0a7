import { hasTerminal } from '@shellac/core/internal';
import { count, head, type Lines, range } from '@shellac/line';
import { listing, type NumberedLine, type Pager, paginate } from '@shellac/speedrun-editor';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { digits } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { fileFilter, found, LINES_STDIN, linesOf } from '../../shapes/lines.ts';
import { section } from './conventions.ts';

/** A listing as a result: records for `--json`, and its own bytes to print. */
function numbered(lines: Lines): AsyncIterable<NumberedLine> & Pick<Lines, 'bytes'> {
  return {
    bytes: () => lines.bytes(),
    async *[Symbol.asyncIterator]() {
      for await (const line of lines) {
        yield { number: Number.parseInt(line, 10), text: line.slice(line.indexOf(' ') + 1) };
      }
    },
  };
}

function pagerOf(file: string, context: Context): Pager {
  const { stdout, stderr } = context;
  const screen = stdout.isTTY ? 1 : stderr.isTTY ? 2 : undefined;
  const ask = (prompt: string) => {
    stderr.write(prompt);
    const [answer] = context.open(file === '-' ? '/dev/tty' : '-').lines(1);
    if (answer === undefined) stderr.write('\n');
    return answer;
  };
  return {
    rows: screen && new (process.getBuiltinModule('node:tty').WriteStream)(screen).rows,
    write: (bytes) => stdout.write(bytes),
    ask: file !== '-' || hasTerminal() ? ask : undefined,
  };
}

export default section(['speedrun/view'], {
  speedrun_nl: command({
    summary: 'Print each line after its number',
    shadows: 'nl',
    operands: '[FILE]',
    stdin: LINES_STDIN,
    run: ({ file }, context) => numbered(listing(linesOf(file, context))),
    print: (lines) => lines.bytes(),
  }),
  speedrun_head: fileFilter({
    summary: 'Print the first N lines, by default 10',
    shadows: 'head',
    operands: '[N [FILE]]',
    apply: (lines, { n = '10' }) => head(lines, digits(n, 'N')),
  }),
  speedrun_behead: fileFilter({
    summary: 'Print all but the first N lines, by default 5',
    details: 'The output of speedrun_head N and then this is the input, byte for byte.',
    operands: '[N [FILE]]',
    apply: (lines, { n = '5' }) => range(lines, digits(n, 'N') + 1, Infinity),
  }),
  speedrun_grep: command({
    summary: 'Print the lines that contain TEXT, each after its number',
    details: 'TEXT is literal. The status is 1 when no line contains it.',
    shadows: 'grep',
    operands: 'TEXT [FILE]',
    stdin: LINES_STDIN,
    run({ text, file }, context) {
      if (text === '') throw new Failure('missing argument TEXT', 'missing');
      return numbered(found(listing(linesOf(file, context), text), context));
    },
    print: (lines) => lines.bytes(),
  }),
  speedrun_lncount: command({
    summary: 'Print the number of lines',
    aliases: ['lncount'],
    operands: 'FILE',
    stdin: 'The lines, when FILE is -.',
    run: ({ file }, context) => count(linesOf(file, context)),
  }),
  speedrun_least: action({
    summary: 'Print numbered lines, half a screen at a time',
    details: 'Between two pages it reads a line, and one that starts with q ends it.',
    aliases: ['least'],
    operands: '[FILE]',
    stdin: 'The answers; or the text, when FILE is left out or is -, and then the answers come from the terminal.',
    env: ['LINES'],
    standalone: true,
    changes: false,
    run: ({ file = '-' }, context) => paginate(linesOf(file, context), pagerOf(file, context)),
  }),
});
