import { appendLine, emptyFile, readLines, touch, writeFile } from '@shellac/fs';
import { identifier } from '../../bash/shell.ts';
import { action, bashFunction } from '../../command/declaration.ts';
import { eachFile, editEach, inTurn, openFile, thenTurn } from '../../shapes/files.ts';
import { streaming, withLineFeeds } from '../../shapes/stream.ts';
import { section, WRITES } from './conventions.ts';

const NEWLINE = 0x0a;

export default section(['fs/io'], {
  fs_read_file: streaming({
    summary: 'Print FILE as UTF-8, with LF ending every line',
    details: 'A byte order mark selects UTF-8 or UTF-16, and is dropped.',
    operands: 'FILE',
    *run({ file }, context) {
      let ending = '';
      for (const chunk of withLineFeeds(openFile(file, context).asText())) {
        ending = chunk.at(-1) === NEWLINE ? '' : '\n';
        yield chunk;
      }
      return ending;
    },
  }),
  fs_read_lines: bashFunction({
    summary: 'Replace an array with the lines of FILE',
    details: 'FILE is read as by fs_read_file.',
    options: { array: ['-n ARRAY', 'The array, by default FS_LINES'] },
    operands: 'FILE',
    run: ({ array = 'FS_LINES', file }, shell) => shell.set(identifier(array), readLines(file, { keepBytes: true })),
  }),
  fs_write_file: action({
    ...WRITES,
    summary: 'Replace the content of FILE safely, creating its folders',
    details: 'TEXT gets a newline. A reader sees the old content or the new; the mode, owner, ACL and links are kept.',
    operands: 'FILE [TEXT]',
    stdin: 'The exact content, when there is no TEXT.',
    run: ({ file, text }, context) =>
      writeFile(
        file,
        thenTurn<string | Buffer>(file, context, text === undefined ? context.stdin.chunks() : [`${text}\n`]),
      ),
  }),
  fs_append_line: action({
    summary: 'Add LINE to FILE unless it is there already',
    details: 'FILE and its folders are created if need be.',
    operands: 'FILE LINE',
    run: ({ file, line }, context) => void inTurn(file, context, () => appendLine(file, line)),
  }),
  fs_touch: action({
    summary: 'Set the times of each FILE to now, creating it and its folders',
    operands: 'FILE...',
    run: ({ file }, context) => eachFile(file, context, touch),
  }),
  fs_empty_file: action({
    summary: 'Cut each FILE to no bytes, in place',
    details: 'A process that is logging to it carries on. A missing FILE is created.',
    operands: 'FILE...',
    run: ({ file }, context) => editEach(file, context, emptyFile),
  }),
});
