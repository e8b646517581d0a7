import {
  bell,
  clearScreen,
  eraseLine,
  eraseScreen,
  eraseToLineEnd,
  eraseToLineStart,
  eraseToScreenEnd,
  eraseToScreenStart,
  resetStyle,
  resetTerminal,
  scrollDown,
  scrollUp,
  windowTitle,
} from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { counted, section, sequence } from './conventions.ts';

export default section(['goodies/ansi_cursor', 'text/tput'], {
  ansi_erase_to_eol: sequence('Erase from the cursor to the end of its line', eraseToLineEnd),
  ansi_erase_to_bol: sequence('Erase from the start of the line to the cursor', eraseToLineStart),
  ansi_erase_line: sequence('Erase the line of the cursor', eraseLine),
  ansi_erase_to_eos: sequence('Erase from the cursor to the end of the screen', eraseToScreenEnd),
  ansi_erase_to_bos: sequence('Erase from the start of the screen to the cursor', eraseToScreenStart),
  ansi_erase_screen: sequence('Erase the screen, and leave the cursor where it is', eraseScreen),
  ansi_clear: sequence('Erase the screen, and put the cursor at the top left', clearScreen),
  ansi_scroll_up: counted('Move the content of the screen up N rows', scrollUp),
  ansi_scroll_down: counted('Move the content of the screen down N rows', scrollDown),
  ansi_title: command({
    summary: 'Set the title of the window',
    details: 'Control characters are left out.',
    operands: '[TITLE...]',
    opensNothing: true,
    run: ({ title }) => windowTitle(title.join(' ')),
    print: (text) => text,
  }),
  ansi_bell: sequence('Ring the bell', bell),
  ansi_reset_style: sequence('End all colours and attributes', resetStyle),
  ansi_reset: sequence('Reset the whole terminal', resetTerminal),
});
