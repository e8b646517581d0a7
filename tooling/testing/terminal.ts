import { quote, type Running, type RunOptions, start } from './process.ts';

/**
 * Runs a piece of bash in a real pseudo-terminal, made by `script` of util-linux.
 * All that the terminal is sent, its own echo included, comes as stdout, with CRLF line endings.
 */
export function terminal(
  code: string,
  { rows = 24, columns = 80, ...options }: RunOptions & { rows?: number; columns?: number } = {},
): Running & { type(keys: string): void } {
  const command = `stty rows ${rows} cols ${columns}; exec bash -c ${quote(code)}`;
  const running = start(['script', '--quiet', '--return', '--flush', '--command', command, '/dev/null'], options);
  return { ...running, type: (keys) => void running.child.stdin.write(keys) };
}
