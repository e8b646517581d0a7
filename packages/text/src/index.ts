export { type BoxOptions, box } from './box.ts';
export { type BaseColor, type Color, type Rgb, randomColor } from './color.ts';
export {
  type CursorToPosition,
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
} from './cursor.ts';
export { stripAnsi, stripAnsiChunks } from './escape.ts';
export { center, type LayoutOptions, wordsPerLine, wrap } from './layout.ts';
export { type ProgressBarOptions, progressBar, type Spinner, type SpinnerOptions, spinner } from './progress.ts';
export { type CursorPosition, type PixelSize, type QueryOptions, queryCursor, queryPixels } from './query.ts';
export { type HrBlocksOptions, type HrOptions, hr, hrBlocks } from './rule.ts';
export {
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
} from './screen.ts';
export {
  bg,
  bgCode,
  blink,
  bold,
  faint,
  fg,
  fgCode,
  hidden,
  invert,
  italic,
  strike,
  underline,
} from './shorthand.ts';
export { assumedSize, deviceSize, onResize, type TerminalSize, terminalSize } from './size.ts';
export { type Style, style, styleCode, withCode } from './style.ts';
export { type ColorOption, colorEnabled, colorPreference, isAnsiSupported, type MaybeTerminal } from './support.ts';
export { type Alignment, type TableCell, type TableOptions, table } from './table.ts';
export { width } from './width.ts';
