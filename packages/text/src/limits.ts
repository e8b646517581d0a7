const MAX_WIDTH = 1_000_000;

/** A timer that is set for longer fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** Half of what a string can hold. */
const MAX_LENGTH = 2 ** 28;

/** Each line or cell costs far more memory than a short text in it. */
const MAX_PARTS = 5_000_000;

export function checkInteger(action: string, what: string, value: number, min: number, max = MAX_WIDTH): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new RangeError(`Cannot ${action}: ${what} must be an integer from ${min} to ${max}, got ${value}`);
}

/** Joins lines whose padding can make them far larger than the text that they came from. */
export function joinLines(action: string, lines: Iterable<string>): string {
  const kept: string[] = [];
  let length = 0;
  for (const line of lines) {
    length += line.length + 1;
    checkSize(action, kept.length + 1, 'lines', length);
    kept.push(line);
  }
  return kept.join('\n');
}

/** Refuses a result that has grown to too many parts, or too many characters. */
export function checkSize(action: string, count: number, parts: string, length = 0): void {
  if (count <= MAX_PARTS && length <= MAX_LENGTH) return;
  const limit = count > MAX_PARTS ? `${MAX_PARTS} ${parts}` : `${MAX_LENGTH} characters`;
  throw new RangeError(`Cannot ${action}: the result must have at most ${limit}, got more`);
}
