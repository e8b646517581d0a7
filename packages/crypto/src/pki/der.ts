/** One value of DER. Only the few fields that Node does not give are read this way; OpenSSL does all the checking. */
export interface Element {
  tag: number;
  content: Buffer;
  /** The content with its tag and its length. */
  whole: Buffer;
}

export const INTEGER = 0x02;
export const OCTET_STRING = 0x04;
export const SEQUENCE = 0x30;

/** Writes an element whose content is the parts, end to end. */
export function element(tag: number, ...parts: readonly Uint8Array[]): Buffer {
  const content = Buffer.concat(parts);
  const digits: number[] = [];
  for (let rest = content.length; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  const length = content.length < 0x80 ? [content.length] : [0x80 + digits.length, ...digits];
  return Buffer.concat([Uint8Array.of(tag, ...length), content]);
}

/** The elements that lie end to end in `bytes`. */
export function elementsIn(bytes: Buffer): Element[] {
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at + 1] ?? 0;
    const start = at + 2 + (first > 0x80 ? first - 0x80 : 0);
    const end =
      start + (first < 0x80 ? first : bytes.subarray(at + 2, start).reduce((sum, byte) => sum * 256 + byte, 0));
    if (first === 0x80 || end > bytes.length) throw malformed();
    elements.push({ tag: bytes.readUInt8(at), content: bytes.subarray(start, end), whole: bytes.subarray(at, end) });
    at = end;
  }
  return elements;
}

/** The element that is reached by taking the child at each index in turn. */
export function elementAt(bytes: Buffer, index: number, ...deeper: number[]): Element {
  const child = elementsIn(bytes)[index];
  if (!child) throw malformed();
  const [next, ...rest] = deeper;
  return next === undefined ? child : elementAt(child.content, next, ...rest);
}

/** Tells DER from text, in which a `0` is never followed by one of the bytes that start a long length. */
export function isDer(bytes: Uint8Array): boolean {
  const [tag, length = 0] = bytes;
  return tag === SEQUENCE && ((length > 0x80 && length <= 0x84) || length === bytes.length - 2);
}

/** An object identifier in dotted form. */
export function oidOf({ content }: Element): string {
  if (content.length > 128) throw malformed();
  const arcs: bigint[] = [];
  let arc = 0n;
  for (const byte of content) {
    arc = (arc << 7n) | BigInt(byte & 0x7f);
    if (byte >= 0x80) continue;
    arcs.push(arc);
    arc = 0n;
  }
  // The first two arcs share one number.
  const [both = 0n, ...rest] = arcs;
  const top = both < 80n ? both / 40n : 2n;
  return [top, both - top * 40n, ...rest].join('.');
}

/** The values that an extension has in the content of a sequence of extensions. */
export function extensionValues(extensions: Buffer | undefined, oid: string): Element[] {
  const found = (extensions ? elementsIn(extensions) : []).filter(
    ({ content }) => oidOf(elementAt(content, 0)) === oid,
  );
  // The value comes last, after a flag that may be absent.
  return found.flatMap(({ content }) => elementsIn(content).slice(-1)).map(({ content }) => elementAt(content, 0));
}

/** A time in either form that RFC 5280 allows. A year of two digits is from 1950 to 2049. */
export function dateOf({ content }: Element): Date {
  const text = content.toString('latin1');
  const century = text.length > 13 ? '' : text < '50' ? '20' : '19';
  const fields = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/;
  const date = new Date(
    fields.test(century + text) ? (century + text).replace(fields, '$1-$2-$3T$4:$5:$6Z') : Number.NaN,
  );
  if (!Number.isNaN(date.getTime())) return date;
  throw new SyntaxError(`Cannot read a certificate: a time must be in UTC to the second, got ${JSON.stringify(text)}`);
}

function malformed(): SyntaxError {
  return new SyntaxError('Cannot read DER: it is damaged or cut short');
}
