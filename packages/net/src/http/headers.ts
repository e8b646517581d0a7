/** The headers of a request, as a record or as pairs such as a `Headers`. One that is `undefined` is left out. */
export type HttpHeaders = Readonly<Record<string, string | undefined>> | Iterable<readonly [string, string]>;

/** Headers that are fit to send, by their names in lower case. A character of a value stands for a byte. */
export type Fields = ReadonlyMap<string, readonly [name: string, value: string]>;

/** What a method and the name of a header are made of. */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** A credential can have any name, as `X-Api-Key` and `Private-Token` show, so it is the harmless ones that are known. */
const PUBLIC = /^(accept(-.+)?|content-.+|cache-control|range|user-agent)$/;

/** A wrong one would have the server take a part of the body for another request. */
const FRAMING = /^(content-length|transfer-encoding)$/;

/** Checks the caller's headers. No error shows a value, as it may be a secret. */
export function fieldsOf(action: string, headers: HttpHeaders = {}): Fields {
  const fields = new Map<string, readonly [string, string]>();
  for (const [name, given] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    if (given === undefined) continue;
    const refusal = (rule: string) => new RangeError(`Cannot ${action}: ${rule}`);
    if (!TOKEN.test(name)) {
      const start = JSON.stringify(name.replace(/(?<=[\s:=]).+/s, '...'));
      throw refusal(`the name of a header must be one word with no colon, got ${start}`);
    }
    const key = name.toLowerCase();
    if (FRAMING.test(key)) throw refusal(`the header ${name} must be left out, since it follows from the body`);
    // A token that was read from a file ends in a newline.
    const value = Buffer.from(String(given).trim()).toString('latin1');
    if (/[^\t -~\x80-\xff]/.test(value)) {
      throw refusal(`the header ${name} must have no line break or other control character`);
    }
    const earlier = fields.get(key)?.[1];
    fields.set(key, [name, earlier === undefined ? value : `${earlier}${key === 'cookie' ? ';' : ','} ${value}`]);
  }
  return fields;
}

/** Whether a header may go to another origin, and be shown. */
export function isPublic(key: string): boolean {
  return PUBLIC.test(key);
}

export function fieldsWhere(fields: Fields, isKept: (key: string) => boolean): Fields {
  return new Map([...fields].filter(([key]) => isKept(key)));
}

/** The headers to send: the caller's, and those of `defaults` that these do not replace. */
export function withDefaults(fields: Fields, defaults: Record<string, string | undefined>): typeof defaults {
  const kept = Object.entries(defaults).filter(([name]) => !fields.has(name.toLowerCase()));
  return Object.fromEntries([...kept, ...fields.values()]);
}
