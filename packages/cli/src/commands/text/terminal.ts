import { assumedSize, deviceSize, isAnsiSupported, queryCursor, queryPixels } from '@shellac/text';
import { words } from '../../bash/quote.ts';
import { bashFunction, command } from '../../command/declaration.ts';
import { isSize } from '../../shapes/terminal.ts';
import { section } from './conventions.ts';

const QUERY = {
  details: 'It asks /dev/tty, so it works inside $(...). With no answer within a second, the status is 1.',
  standalone: true,
};

export default section(['sys/terminal_size', 'goodies/ansi_cursor'], {
  ansi_is_supported: command({
    summary: 'Test whether stdout is a terminal that understands escape sequences',
    env: ['TERM'],
    run: (_, { stdout }) => isAnsiSupported(stdout),
  }),
  text_terminal_size: command({
    summary: 'Print the rows and the columns of the terminal',
    details: 'LINES and COLUMNS come first. What is unknown is taken to be 24 or 80.',
    aliases: ['sys_terminal_size'],
    env: ['LINES', 'COLUMNS'],
    run(_, context) {
      if (!isSize(context.env.LINES) || !isSize(context.env.COLUMNS)) context.standAlone();
      return assumedSize();
    },
    format: ({ rows, columns }) => `${rows} ${columns}`,
  }),
  text_query_pixels: command({
    ...QUERY,
    summary: 'Print the size of the terminal in pixels, as WIDTHxHEIGHT',
    env: ['TMUX'],
    run: () => queryPixels(),
    format: ({ width, height }) => `${width}x${height}`,
  }),
  text_query_cursor: command({
    ...QUERY,
    summary: 'Print the column and the row of the cursor, counted from 1',
    run: () => queryCursor(),
    format: ({ column, row }) => `${column} ${row}`,
  }),
  // The function of bash/on-demand/terminal.bash sets the trap, and this is what the trap runs.
  text_on_resize: bashFunction({
    summary: 'Have COMMAND run, with the new rows and columns, when the terminal is resized',
    details: 'It sets the WINCH trap, or with no COMMAND clears it.',
    operands: '[COMMAND...]',
    usage: ['[COMMAND [ARGUMENT...]]'],
    env: ['LINES', 'COLUMNS'],
    run({ command: call }, shell, context) {
      context.standAlone();
      const { rows, columns } = deviceSize() ?? assumedSize();
      shell.run(`${words(call)} ${rows} ${columns}`);
    },
  }),
});
