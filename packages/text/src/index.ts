export { type BoxOptions, box } from './layout/box.ts';
export { stripAnsi, stripAnsiChunks } from './layout/escape.ts';
export { center, type LayoutOptions, wordsPerLine, wrap } from './layout/layout.ts';
export { type HrBlocksOptions, type HrOptions, hr, hrBlocks } from './layout/rule.ts';
export { type Alignment, type TableCell, type TableOptions, table } from './layout/table.ts';
export { width } from './layout/width.ts';
export { type ProgressBarOptions, progressBar, type Spinner, type SpinnerOptions, spinner } from './progress.ts';
export { type BaseColor, type Color, type Rgb, randomColor } from './style/color.ts';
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
} from './style/shorthand.ts';
export { type Style, style, styleCode, withCode } from './style/style.ts';
export {
  type ColorOption,
  colorEnabled,
  colorPreference,
  isAnsiSupported,
  type MaybeTerminal,
} from './style/support.ts';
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
} from './terminal/cursor.ts';
export { type CursorPosition, type PixelSize, type QueryOptions, queryCursor, queryPixels } from './terminal/query.ts';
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
} from './terminal/screen.ts';
export { assumedSize, deviceSize, onResize, type TerminalSize, terminalSize } from './terminal/size.ts';
