import { openTerminal } from './device.ts';

/** The size of a terminal in characters. */
export interface TerminalSize {
  /** The height. */
  rows: number;
  /** The width. */
  columns: number;
}

/**
 * Gives the size of the terminal. Each number comes from `LINES` or `COLUMNS` if that is a positive integer, and
 * otherwise from {@link deviceSize}.
 *
 * @shell text_terminal_size
 * @example
 * ```ts
 * terminalSize(); // e.g. { rows: 50, columns: 120 }
 * ```
 */
export function terminalSize(): TerminalSize | undefined {
  return sizeOf(knownSize());
}

/**
 * Gives the size that layout goes by: that of {@link terminalSize}, with 24 rows or 80 columns for what is unknown.
 *
 * @shell text_terminal_size
 * @example
 * ```ts
 * hr({ width: assumedSize().columns, character: '─' });
 * ```
 */
export function assumedSize(): TerminalSize {
  const { rows = 24, columns = 80 } = knownSize();
  return { rows, columns };
}

/**
 * Asks the terminal itself for its size, whatever the variables say: the first of stdout, stderr, stdin and `/dev/tty`
 * that is a terminal and has one.
 *
 * @example
 * ```ts
 * deviceSize(); // e.g. { rows: 50, columns: 120 }
 * ```
 */
export function deviceSize(): TerminalSize | undefined {
  const { isatty, WriteStream } = process.getBuiltinModule('node:tty');
  // A new stream has the size of this moment, where `process.stdout` has that of the last signal that was handled.
  for (const fd of [1, 2, 0]) {
    const size = isatty(fd) && sizeOf(new WriteStream(fd).destroy());
    if (size) return size;
  }
  const terminal = openTerminal(WriteStream);
  terminal?.close();
  return terminal && sizeOf(terminal.stream);
}

/**
 * Calls a listener with the new size whenever the terminal is resized, and gives the function that ends that. Listening
 * does not keep the process alive.
 *
 * @shell text_on_resize
 * @example
 * ```ts
 * const stop = onResize(({ columns }) => console.log(hr({ width: columns })));
 * stop();
 * ```
 */
export function onResize(listener: (size: TerminalSize) => void): () => void {
  const notify = () => listener(deviceSize() ?? assumedSize());
  process.on('SIGWINCH', notify);
  return () => void process.off('SIGWINCH', notify);
}

/** Does not ask the terminal merely because the number of rows is unknown. */
export function assumedColumns(): number {
  return declared('COLUMNS') ?? assumedSize().columns;
}

type PartialSize = Record<keyof TerminalSize, number | undefined>;

function sizeOf({ rows, columns }: PartialSize): TerminalSize | undefined {
  return rows && columns ? { rows, columns } : undefined;
}

function knownSize(): PartialSize {
  const [rows, columns] = [declared('LINES'), declared('COLUMNS')];
  const device = rows && columns ? undefined : deviceSize();
  return { rows: rows ?? device?.rows, columns: columns ?? device?.columns };
}

function declared(name: string): number | undefined {
  const value = process.env[name] ?? '';
  return (/^\d{1,15}$/.test(value) && Number(value)) || undefined;
}
