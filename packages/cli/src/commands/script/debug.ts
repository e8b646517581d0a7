import { createLogger, envIsOn } from '@shellac/script';
import { bashFunction, writtenInBash } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { ALWAYS_1, MESSAGE, section } from './conventions.ts';
import { checkAssignable } from './variable.ts';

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
  stacktrace_array: bashFunction({
    summary: 'Replace the array NAME with the frames that stacktrace would show',
    details: 'Each is FUNCTION, two spaces and FILE:LINE.',
    operands: 'NAME [START]',
    statuses: ALWAYS_1,
    opensNothing: true,
    run({ name, start }, shell) {
      const skipped = integer(start || '1', 'START', { min: 1 }) - 1;
      checkAssignable(name, shell);
      // Its function in bash has set these, three to a frame.
      const parts = shell.array('_shellac_frames');
      const frames = parts.flatMap((part, at) => (at % 3 === 0 ? `${part}  ${parts[at + 1]}:${parts[at + 2]}` : []));
      shell.set(name, frames.slice(skipped));
    },
  }),
  debug_trap_err: writtenInBash({
    summary: 'End the script with a stack trace when a command fails unhandled',
    details:
      'It turns on errtrace and adds an ERR trap. Bash hides an ERR trap from functions while errtrace is off, so ' +
      'one that is to be kept must then have been set with trap_add.',
  }),
  debug_err_handler: writtenInBash({
    summary: 'Write the report of debug_trap_err, and end the script with STATUS',
    details:
      "It is for a trap of the script's own: trap 'debug_err_handler $?' ERR. STATUS is 1 unless it is a number.",
    legacy: '`debug_trap_err`',
    operands: '[STATUS]',
  }),
  debug_step: writtenInBash({
    summary: 'If debug_mode is true, write MESSAGE as debug does, and wait for a key',
    details: 'DEBUG alone never makes a script wait. The status is 0, even at the end of the input.',
    operands: '[MESSAGE...]',
    stdin: 'One character.',
    env: ['debug_mode'],
  }),
  debug_breakpoint: writtenInBash({
    summary: 'Stop, and show the state of the shell at the press of a key',
    details:
      'o lists the options, p all variables, a the indexed arrays and A the associative ones. x and X turn xtrace on ' +
      'and off. q, or the end of the input, goes on with the script.',
    stdin: 'The keys, and no byte past the q.',
  }),
});
