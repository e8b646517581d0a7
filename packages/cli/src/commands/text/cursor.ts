import {
  cursorBackward,
  cursorDown,
  cursorForward,
  cursorHide,
  cursorHome,
  cursorRestore,
  cursorSave,
  cursorShow,
  cursorTo,
  cursorUp,
} from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { counted, section, sequence } from './conventions.ts';

export default section(['goodies/ansi_cursor'], {
  ansi_cursor_up: counted('Move the cursor up N rows', cursorUp),
  ansi_cursor_down: counted('Move the cursor down N rows', cursorDown),
  ansi_cursor_forward: counted('Move the cursor N columns to the right', cursorForward),
  ansi_cursor_backward: counted('Move the cursor N columns to the left', cursorBackward),
  ansi_cursor_position: command({
    summary: 'Put the cursor at ROW and COLUMN',
    details: 'Both count from 1, which is their default.',
    operands: '[ROW [COLUMN]]',
    opensNothing: true,
    run: ({ row, column }) =>
      cursorTo({ row: integer(row, 'ROW', { min: 0 }), column: integer(column, 'COLUMN', { min: 0 }) }),
    print: (text) => text,
  }),
  ansi_cursor_home: sequence('Put the cursor at the top left', cursorHome),
  ansi_cursor_save: sequence('Have the terminal remember where the cursor is', cursorSave),
  ansi_cursor_restore: sequence('Put the cursor back where it was saved', cursorRestore),
  ansi_cursor_hide: sequence('Hide the cursor', cursorHide),
  ansi_cursor_show: sequence('Show the cursor', cursorShow),
});
