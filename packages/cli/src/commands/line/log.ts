import { field, filter, type Lines, read, tally } from '@shellac/line';
import { command } from '../../command/declaration.ts';
import { isAbandoned } from '../../command/failure.ts';
import { digits } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { LINES_STDIN, linesOf } from '../../shapes/lines.ts';
import { section } from './conventions.ts';

const MARK = Buffer.from('\ufeff');

const STRICT = { parsing: { strict: 'always' }, statuses: { missing: 2 }, stdin: LINES_STDIN } as const;

/** Each file starts on a line of its own, and one that cannot be read does not stop the rest. */
async function* linesOfAll(files: readonly string[], context: Context): AsyncGenerator<string | Uint8Array, void> {
  for (const file of files) {
    const lines = read(file === '-' ? context.stdin : { file }, { decompress: true, lossless: true });
    try {
      yield* context.json ? lines : plain(lines);
    } catch (error) {
      if (isAbandoned(error)) throw error;
      context.fail(error);
    }
  }
}

/** As UTF-8 with every line ended, and without a byte order mark, which would land in the middle of the output. */
async function* plain(lines: Lines): AsyncGenerator<Uint8Array, void> {
  let isFirst = true;
  for await (const chunk of filter(lines, '').bytes()) {
    yield isFirst && MARK.equals(chunk.subarray(0, MARK.length)) ? chunk.subarray(MARK.length) : chunk;
    isFirst = false;
  }
}

export default section(['line/log'], {
  line_read: command({
    ...STRICT,
    summary: 'Print the lines of each FILE in turn, unpacking gzip',
    details: 'It goes by the content, not the name. A FILE that cannot be read is reported, and makes the status 1.',
    operands: 'FILE...',
    stdin: 'The lines of a FILE that is -.',
    run: ({ file }, context) => linesOfAll(file, context),
    print: (pieces) => pieces,
  }),
  line_field: command({
    ...STRICT,
    summary: 'Print field N of each line, counting from 1',
    details: 'Spaces and tabs separate fields, as in awk. A line that has too few gives an empty one.',
    options: { delimiter: ['-d|--delimiter DELIMITER', 'Split at each occurrence of this text instead'] },
    operands: 'N [FILE]',
    run: ({ n, file, delimiter }, context) => field(linesOf(file, context), digits(n, 'N', { min: 1 }), { delimiter }),
    print: (lines) => lines.bytes(),
  }),
  line_tally: command({
    ...STRICT,
    summary: 'Print how often each line comes, a tab and the line, commonest first',
    details: 'Ties are in byte order.',
    options: { count: ['-n COUNT', 'Print only the first COUNT'] },
    operands: '[FILE]',
    async run({ count, file }, context) {
      const most = digits(count, 'COUNT');
      return (await tally(linesOf(file, context))).slice(0, most);
    },
    format: ({ count, line }) => `${count}\t${line}`,
  }),
});
