export const MAX_PORT = 65_535;

/** Splits `HOST[:PORT]`, where an IPv6 host is in brackets and loses them. */
export function splitEndpoint(action: string, text: string): { host: string; port: number | undefined } {
  const [, bracketed, plain, digits] = /^(?:\[([^\]]*)\]|([^:[\]]*))(?::(.*))?$/s.exec(text) ?? [];
  const host = bracketed ?? plain;
  if (host === undefined) {
    throw new RangeError(`Cannot ${action}: brackets must enclose the whole host, got ${JSON.stringify(text)}`);
  }
  if (digits === undefined) return { host, port: undefined };
  if (/^\d+$/.test(digits) && Number(digits) <= MAX_PORT) return { host, port: Number(digits) };
  throw new RangeError(`Cannot ${action}: the port must be a number up to ${MAX_PORT}, got ${JSON.stringify(digits)}`);
}

export function checkPort(action: string, port: number): void {
  if (Number.isInteger(port) && port >= 1 && port <= MAX_PORT) return;
  throw new RangeError(`Cannot ${action}: the port must be from 1 to ${MAX_PORT}, got ${port}`);
}
