/** The option of every function that styles text. */
export interface ColorOption {
  /** Whether to emit colours and attributes. The default is {@link colorEnabled}. */
  color?: boolean | undefined;
}

/** A stream, or anything else that can say whether it is a terminal. */
export interface MaybeTerminal {
  /** As on Node's streams. */
  isTTY?: boolean | undefined;
}

/**
 * Tells whether a stream, by default stdout, is a terminal whose `TERM` is set and is not `dumb` or `unknown`.
 *
 * @shell ansi_is_supported
 * @example
 * ```ts
 * isAnsiSupported({ isTTY: false }); // => false
 * if (isAnsiSupported()) process.stdout.write(windowTitle('deploy'));
 * ```
 */
export function isAnsiSupported(stream: MaybeTerminal = process.stdout): boolean {
  return !['', 'dumb', 'unknown'].includes(process.env.TERM ?? '') && stream.isTTY === true;
}

/**
 * Tells whether the user has asked for colour, or for none. `FORCE_COLOR` decides if it is not empty, with `0` and
 * `false` for none; otherwise a `NO_COLOR` that is set, even to nothing, asks for none.
 *
 * @example
 * ```ts
 * // For output that will be shown on a terminal later.
 * bold('ready', { color: colorPreference() ?? true });
 * ```
 */
export function colorPreference(): boolean | undefined {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return NO_COLOR === undefined ? undefined : false;
}

/**
 * Tells whether to style what goes to a stream, by default stdout: as {@link colorPreference} says, or else as
 * {@link isAnsiSupported} does. It is worked out at each call.
 *
 * @example
 * ```ts
 * const warning = fg('disk nearly full', 'yellow', { color: colorEnabled(process.stderr) });
 * stripAnsi(warning); // => 'disk nearly full'
 * ```
 */
export function colorEnabled(stream?: MaybeTerminal): boolean {
  return colorPreference() ?? isAnsiSupported(stream);
}
