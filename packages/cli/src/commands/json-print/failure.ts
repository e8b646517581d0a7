import { close, missingRequirements, open, str } from '@shellac/json-print';
import { isReadable } from '@shellac/path';
import { action, command } from '../../command/declaration.ts';
import { die, section, unicode } from './conventions.ts';

const warning = (item: string): string => str('Warning', `${unicode(item)} not found or not readable`);

export default section({
  json_die: action({
    summary: 'Write each MESSAGE on stderr as an exception, and fail',
    aliases: ['json_exception'],
    operands: '[MESSAGE...]',
    changes: false,
    run: ({ message: messages }, context) => die(messages.length > 0 ? messages : [''], context),
  }),
  json_require: command({
    summary: 'Check for commands and files, and print an object of warnings if any is missing',
    operands: '[ITEM...]',
    env: ['PATH'],
    details: 'If any is missing, the bash function exits the shell.',
    run({ item: items }, { shell }) {
      // Unlike the package, `isReadable` can name a file in bytes that are not UTF-8.
      const absent = missingRequirements(items).filter((item) => !isReadable(item));
      const own = shell?.commands(absent) ?? [];
      const missing = absent.filter((item) => !own.includes(item));
      if (missing.length > 0) shell?.run('exit 1');
      return missing;
    },
    print: (missing) => (missing.length > 0 ? open() + missing.map(warning).join(', ') + close() : ''),
    status: (missing) => (missing.length > 0 ? 1 : 0),
  }),
});
