import { conceal } from '@shellac/core/internal';

/** Reads an http or https URL. One with no scheme is http. */
export function requireUrl(action: string, text: string): URL {
  const full = /^[^/?#]*:\/\//.test(text) ? text : `http://${text}`;
  // With no host, URL would take the start of the path for one.
  if (/^https?:\/\/[^/\\\s]/i.test(full) && URL.canParse(full)) return new URL(full);
  const shown = conceal(text)
    .replace(/^([^/]*\/\/)?.*@/s, '$1')
    .replace(/[?#].*/s, '');
  throw new RangeError(`Cannot ${action}: the URL must be a valid http or https one, got ${JSON.stringify(shown)}`);
}

/** A URL for a message: its password or its query could be a secret. */
export function nameOf({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** A URL for the caller, who has no use for its password. */
export function addressOf(url: URL): string {
  return nameOf(url) + url.search;
}

/** The header for the user and password of a URL, if it has any. A `%` without two hex digits stands for itself. */
export function basicAuthorization(user = '', password = ''): string | undefined {
  if (user === '' && password === '') return undefined;
  const bytes = Buffer.from(`${user}:${password}`)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return `Basic ${btoa(bytes)}`;
}
