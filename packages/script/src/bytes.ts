import { fromBytes } from '@shellac/path';

/** The lone surrogates that stand for bytes which are not UTF-8. */
export const STRAY_BYTES = /([\udc80-\udcff]+)/gu;

/** Takes back the bytes that Node has replaced in `text`, if `original`, which is in Latin-1, is what it came from. */
export function restored(text: string, original = ''): string {
  const bytes = Buffer.from(original, 'latin1');
  return bytes.toString() === text ? fromBytes(bytes) : text;
}
