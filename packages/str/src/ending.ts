/** The character at which the lines of a text end: LF or, where it has none, CR. */
export function lineEnding(text: string): string {
  return text.includes('\n') ? '\n' : '\r';
}
