/**
 * One escape sequence of ECMA-48: CSI, OSC, one of the other strings, or a short one. tmux doubles each ESC inside a
 * string. A string without an end loses only its opening, and the search for that end stops at the next sequence.
 */
const SEQUENCE =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[PX^_][^\x1b]*(?:\x1b\x1b[^\x1b]*){0,16}\x1b\\|[ -/]*[0-~])/y;

const SEQUENCES = /* @__PURE__ */ new RegExp(SEQUENCE, 'g');

/** The start of a sequence, running to the end of the text. */
const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|\][^\x07\x1b]*\x1b?|[PX^_][^\x1b]*(?:\x1b\x1b[^\x1b]*){0,16}\x1b?|[ -/]*)$/y;

/** Room for an inline image. */
const MAX_HELD_LENGTH = 16 * 1024 * 1024;

/** Only a string is as long as this, so only what can end a string is worth a second look. */
const LONG_SEQUENCE = 4096;

/**
 * Removes escape sequences: styles, cursor movements, titles, the markup of links, and the rest of ECMA-48.
 *
 * @shell text_strip_ansi
 * @example
 * ```ts
 * stripAnsi('\x1b[1;32mok\x1b[0m'); // => 'ok'
 * stripAnsi('\x1b]8;;https://example.com\x07docs\x1b]8;;\x07'); // => 'docs'
 * ```
 */
export function stripAnsi(text: string): string {
  return text.replace(SEQUENCES, '');
}

/**
 * Does what {@link stripAnsi} does to a text that comes in pieces, which may end in the middle of a sequence.
 *
 * @shell text_strip_ansi
 * @example
 * ```ts
 * [...stripAnsiChunks(['one \x1b[3', '1mtwo'])]; // => ['one ', 'two']
 * ```
 */
export function* stripAnsiChunks(chunks: Iterable<string>): Generator<string, void> {
  let held = '';
  for (const chunk of chunks) {
    const isWaiting = held.length > LONG_SEQUENCE && !/[\x07\x1b\\]/.test(chunk);
    held += chunk;
    if (isWaiting && held.length <= MAX_HELD_LENGTH) continue;
    const start = unfinishedStart(held);
    const end = held.length - start > MAX_HELD_LENGTH ? held.length : start;
    if (end > 0) yield stripAnsi(held.slice(0, end));
    held = held.slice(end);
  }
  if (held !== '') yield stripAnsi(held);
}

export function sequencesIn(text: string): string[] {
  return text.match(SEQUENCES) ?? [];
}

/** Where the sequence that starts with the ESC at `at` ends. An ESC that starts none is taken by itself. */
export function sequenceEnd(text: string, at: number): number {
  SEQUENCE.lastIndex = at;
  return SEQUENCE.test(text) ? SEQUENCE.lastIndex : at + 1;
}

function unfinishedStart(text: string): number {
  for (let at = text.indexOf('\x1b'); at >= 0; at = text.indexOf('\x1b', sequenceEnd(text, at))) {
    UNFINISHED.lastIndex = at;
    if (UNFINISHED.test(text)) return at;
  }
  return text.length;
}
