/** Refuses anything but an integer from `min` to `max`. */
export function checkInteger(action: string, label: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new RangeError(`Cannot ${action}: ${label} must be an integer from ${min} to ${max}, got ${value}`);
}

/** The entry of a table that an option names. */
export function entryOf<Value>(action: string, label: string, key: string, table: Record<string, Value>): Value {
  if (Object.hasOwn(table, key)) return table[key] as Value;
  const keys = Object.keys(table).join(', ');
  throw new RangeError(`Cannot ${action}: ${label} must be one of ${keys}, got ${JSON.stringify(key)}`);
}
