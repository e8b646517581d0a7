/**
 * Reads a list as people write it in a setting: commas between the elements, and perhaps brackets around them all.
 * Elements are trimmed, and an empty last one is dropped. Quote marks are ordinary characters.
 *
 * @shell readlist
 * @example
 * ```ts
 * readList('[dev, staging, prod,]'); // => ['dev', 'staging', 'prod']
 * readList(''); // => []
 * ```
 */
export function readList(text: string): string[] {
  const list = text.trim();
  const elements = (isEnclosed(list) ? list.slice(1, -1) : list).split(',').map((element) => element.trim());
  if (elements.at(-1) === '') elements.pop();
  return elements;
}

/** The outer brackets of `[::1], [::2]` are not a pair. */
function isEnclosed(text: string): boolean {
  if (!text.startsWith('[') || !text.endsWith(']')) return false;
  let depth = 0;
  for (const [bracket] of text.slice(1, -1).matchAll(/[[\]]/g)) {
    depth += bracket === '[' ? 1 : -1;
    if (depth < 0) return false;
  }
  return true;
}
