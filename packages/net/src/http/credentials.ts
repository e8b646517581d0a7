/** The header for the user and password of a URL, if it has any. A `%` without two hex digits stands for itself. */
export function basicAuthorization(user = '', password = ''): string | undefined {
  if (user === '' && password === '') return undefined;
  const bytes = Buffer.from(`${user}:${password}`)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return `Basic ${btoa(bytes)}`;
}
