/** A result as one line of JSON. */
export function toJson(result: unknown): string {
  return `${JSON.stringify(result ?? null)}\n`;
}
