import { type JsonValue, JsonWriter, rawNumber } from '@shellac/json-print';

/** A result as one line of JSON. */
export function toJson(result: unknown): string {
  let line = '';
  new JsonWriter((chunk) => {
    line += chunk;
  }).value(toJsonValue(result));
  return line;
}

/** Gives a form to what a result may hold and JSON lacks. Anything else is left for the writer to take or refuse. */
function toJsonValue(value: unknown): JsonValue {
  if (typeof value !== 'object' || value === null) return (value ?? null) as JsonValue;
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64');
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toJsonValue);
  // Each section is bundled with its own copy of the class, so a decimal is recognised by its tag.
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Decimal]') return rawNumber(String(value));
  if (tag !== '[object Object]') return value as JsonValue;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toJsonValue(field)]));
}
