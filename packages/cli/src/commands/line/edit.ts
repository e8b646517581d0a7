import { append, type EnsureOptions, ensure, ensureBlock, remove } from '@shellac/line';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { digits } from '../../command/operand.ts';
import { ensuring } from '../../shapes/change.ts';
import { inTurn } from '../../shapes/files.ts';
import { section } from './conventions.ts';
import { compile, matchOf } from './pattern.ts';

/** Only `--json` tells what changed. */
const SILENT = { changes: true, env: ['TMPDIR'], print: () => '', status: () => 0 };

const PLACES = {
  after: ['-a|--after BRE', 'Put it after the first line that matches'],
  lineNumber: ['-n|--line-number N', 'Make it line N'],
  replace: ['--replace ERE', 'Put it in place of the first line that matches, and delete further ones'],
} as const;

function placeOf({ after, lineNumber, replace }: Record<keyof typeof PLACES, string | undefined>): EnsureOptions {
  if (replace !== undefined) {
    if ((after ?? lineNumber) !== undefined) throw new Failure('--replace excludes --after and --line-number', 'usage');
    if (replace === '') throw new Failure('ERE must not be empty', 'usage');
    return { replace: matchOf(compile(replace, 'extended')) };
  }
  if (after === undefined) return { lineNumber: digits(lineNumber, 'N', { min: 1, status: 1 }) };
  if (lineNumber === undefined) return { after: matchOf(compile(after, 'basic')) };
  throw new Failure('--after and --line-number exclude each other', 'usage');
}

export default section(['line/line', 'line/line_immutable'], {
  line_append: command({
    ...SILENT,
    summary: 'Add LINE at the end of FILE, unless it is there already',
    legacy: '`fs_append_line`',
    details: 'FILE is created if need be.',
    operands: 'LINE FILE',
    run: ({ line, file }, context) => inTurn(file, context, () => append(file, line)),
  }),
  line_ensure: command({
    ...SILENT,
    summary: 'Add LINE to an existing FILE, unless it is there already',
    details: 'By default it goes at the end. If there is no such place as is asked for, the status is 1.',
    aliases: ['line_immutable'],
    options: PLACES,
    operands: 'LINE FILE',
    usage: ['[-a|--after BRE | -n|--line-number N | --replace ERE] [--] LINE FILE'],
    parsing: { strict: true },
    statuses: { usage: 1 },
    run: ({ line, file, ...place }, context) =>
      inTurn(file, context, () => ensure(file, line, placeOf(place))).catch((error: unknown) => {
        throw error instanceof RangeError && !line.includes('\n') ? new Failure(error.message) : error;
      }),
  }),
  line_ensure_block: ensuring({
    summary: 'Keep what is on stdin between the lines # BEGIN NAME and # END NAME of FILE',
    details: 'A new block goes at the end, and empty text removes it. A marker without the other is an error.',
    options: { comment: ['--comment PREFIX', 'What starts a comment in FILE, by default #'] },
    operands: 'NAME FILE',
    stdin: 'The text.',
    parsing: { strict: true },
    statuses: { missing: 2 },
    env: ['TMPDIR'],
    subjects: ({ file }) => file,
    ensure(file, { name, comment }, context) {
      const text = context.stdin.asText().text();
      return inTurn(file, context, () => ensureBlock(file, name, text, { comment }));
    },
  }),
  line_remove: command({
    ...SILENT,
    summary: 'Delete the lines of FILE that match a basic regular expression',
    details: 'The status is 0 even when none does.',
    operands: 'BRE FILE',
    run({ bre, file }, context) {
      if (bre === '') throw new Failure('missing argument BRE', 'missing');
      return inTurn(file, context, () => remove(file, matchOf(compile(bre, 'basic'))));
    },
  }),
});
