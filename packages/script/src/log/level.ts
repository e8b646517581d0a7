/** How grave a message is. From the gravest: `emerg`, `alert`, `crit`, `error`, `warn`, `notice`, `info`, `debug`. */
export type LogLevel = 'emerg' | 'alert' | 'crit' | 'error' | 'warn' | 'notice' | 'info' | 'debug';

export const LEVELS: readonly LogLevel[] = ['emerg', 'alert', 'crit', 'error', 'warn', 'notice', 'info', 'debug'];

/**
 * Reads a level as `LOG_LEVEL` is read: in any case, and with syslog's `err` and `warning`.
 *
 * @example
 * ```ts
 * parseLogLevel('WARNING'); // => 'warn'
 * parseLogLevel('loud'); // => undefined
 * ```
 */
export function parseLogLevel(text: string): LogLevel | undefined {
  const name = text.toLowerCase();
  return name === 'err' ? 'error' : name === 'warning' ? 'warn' : LEVELS.find((level) => level === name);
}

export function checkLevel(level: LogLevel): void {
  if (LEVELS.includes(level)) return;
  throw new RangeError(`Cannot log: the level must be one of ${LEVELS.join(', ')}, got ${JSON.stringify(level)}`);
}
