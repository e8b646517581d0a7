import { createLogger, envIsOn } from '@shellac/script';
import { bashFunction, writtenInBash } from '../../command/declaration.ts';
import { MESSAGE, section } from './conventions.ts';

export default section(['core/debug', 'core/stacktrace'], {
  debug: bashFunction({
    summary: 'If DEBUG is switched on, write MESSAGE with the time and the place of the call',
    ...MESSAGE,
    // The function in bash/frames.bash puts the place in front.
    operands: 'PLACE [MESSAGE...]',
    env: ['DEBUG', 'TZ', 'TZDIR'],
    run({ place, message }, _, { stderr }) {
      if (!envIsOn('DEBUG')) return;
      // It is a line of a log, with the place for its label.
      const stream = { write: (line: string) => stderr.write(line.replace('[DEBUG]', () => `[${place}]`)) };
      createLogger({ level: 'debug', file: '', syslog: false, stream }).debug(message.join(' '));
    },
  }),
  stacktrace: writtenInBash({
    summary: 'Write the functions that are running, innermost first',
    details: 'START is 1, the default, to begin with the caller, 2 to begin with its caller, and so on.',
    operands: '[START]',
  }),
  debug_trap_err: writtenInBash({
    summary: 'End the script with a stack trace when a command fails unhandled',
    details:
      'It turns on errtrace and adds an ERR trap. Bash hides an ERR trap from functions while errtrace is off, so ' +
      'one that is to be kept must then have been set with trap_add.',
  }),
});
