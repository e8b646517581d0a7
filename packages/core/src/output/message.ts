/** Joins the parts of a message by spaces, showing those that are not strings as `util.inspect` does. */
export function joinParts(parts: readonly unknown[]): string {
  return parts
    .map((part) => (typeof part === 'string' ? part : process.getBuiltinModule('node:util').inspect(part)))
    .join(' ');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : joinParts([error]);
}
