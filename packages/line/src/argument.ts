/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'object' && value !== null ? Object.prototype.toString.call(value) : String(value);
}

export function checkInteger(action: string, subject: string, value: number, min: number, max?: number): void {
  if (Number.isInteger(value) && value >= min && value <= (max ?? value)) return;
  const range = max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
  throw new RangeError(`Cannot ${action}: ${subject} must be an integer${range}, got ${shown(value)}`);
}

export function checkType(action: string, subject: string, value: unknown, type: 'string' | 'function'): void {
  if (typeof value !== type) throw new TypeError(`Cannot ${action}: ${subject} must be a ${type}, got ${shown(value)}`);
}
