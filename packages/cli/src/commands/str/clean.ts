import { statSync } from 'node:fs';
import { withEditLock, writeFile } from '@shellac/fs';
import { awaitsPath } from '@shellac/fs/internal';
import { toBytes } from '@shellac/path';
import { deleteChars, sanitise, squeeze } from '@shellac/str';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { editEach } from '../../shapes/files.ts';
import { withLineFeeds } from '../../shapes/stream.ts';
import { byLine } from '../../shapes/text.ts';
import { section } from './conventions.ts';

const SET = 'SET is written as for tr: characters, ranges, classes such as [:digit:] and escapes such as \\t.';

export default section(['text/transform', 'text/sanitize', 'text/dos2unix'], {
  str_squeeze: command({
    summary: 'Print TEXT with one of each repeated character of SET',
    details: `${SET} By default it is the space.`,
    operands: 'TEXT [SET]',
    statuses: { invalid: 1 },
    run: ({ text, set }) => squeeze(text, set),
  }),
  str_delete: command({
    summary: 'Print TEXT without the characters of SET',
    details: SET,
    operands: 'TEXT SET',
    statuses: { invalid: 1 },
    run: ({ text, set }) => deleteChars(text, set),
  }),
  str_sanitise: byLine({
    summary: 'Print the bare word of a label such as "key":',
    aliases: ['str_sanitize'],
    map: sanitise,
  }),
  str_dos2unix: action({
    summary: 'Turn each CRLF into LF, in each FILE or from stdin to stdout',
    details: 'Every other byte is kept. A FILE is rewritten safely, with its mode, owner and links.',
    shadows: 'dos2unix',
    standIn: true,
    operands: '[FILE...]',
    stdin: 'The text, when there is no FILE.',
    env: ['TMPDIR'],
    opensNothing: false,
    run({ file: files }, context) {
      const option = files.find((file) => file.startsWith('-'));
      if (option) throw new Failure(`there are no options, got ${JSON.stringify(option)}`);
      if (files.length === 0) for (const chunk of withLineFeeds(context.stdin)) context.stdout.write(chunk);
      editEach(files, context, (file) => {
        if (awaitsPath(`convert ${file}`, file, {})) return;
        // Looked at first, or the write would make the folders of a file that is not there.
        if (!statSync(toBytes(file)).isFile()) throw new Failure(`${file}: not a regular file`);
        withEditLock(file, () => writeFile(file, withLineFeeds(context.open(file))));
      });
    },
  }),
});
