import { type Code, STANDARD_CODES, VENDOR_CODES } from './codes.ts';

/** An HTTP status code and what it means. */
export interface HttpStatus {
  /** Its three digits. */
  code: number;
  /** Its reason phrase, such as `Not Found`. */
  name: string;
  /** One line on what it means, which starts with the vendor if the code is not standard. */
  description: string;
  /** Whether it is registered with IANA. */
  standard: boolean;
}

/** A class of status codes, from the 100s to the 500s. */
export type HttpCategory = 'informational' | 'success' | 'redirection' | 'client' | 'server';

const CATEGORIES: readonly HttpCategory[] = ['informational', 'success', 'redirection', 'client', 'server'];

/**
 * Explains an HTTP status code, whether standard or a well-known vendor's.
 *
 * @shell net_http_code_explain
 * @example
 * ```ts
 * httpCodeExplain(429)?.name; // => 'Too Many Requests'
 * httpCodeExplain(522)?.standard; // => false
 * httpCodeExplain(600); // => undefined
 * ```
 */
export function httpCodeExplain(code: number): HttpStatus | undefined {
  return httpCodes().find((status) => status.code === code);
}

/**
 * Lists the known status codes of one class, or all of them, in ascending order.
 *
 * @throws RangeError if there is no such class.
 * @shell net_http_code_explain
 * @example
 * ```ts
 * httpCodes('informational').map(({ code }) => code); // => [100, 101, 102, 103, 104]
 * ```
 */
export function httpCodes(category?: HttpCategory): HttpStatus[] {
  if (category !== undefined && !CATEGORIES.includes(category)) {
    const rule = `the class must be one of ${CATEGORIES.join(', ')}`;
    throw new RangeError(`Cannot list status codes: ${rule}, got ${JSON.stringify(category)}`);
  }
  return [...statuses(STANDARD_CODES, true), ...statuses(VENDOR_CODES, false)]
    .filter(({ code }) => category === undefined || CATEGORIES[Math.floor(code / 100) - 1] === category)
    .sort((a, b) => a.code - b.code);
}

function statuses(codes: readonly Code[], standard: boolean): HttpStatus[] {
  return codes.map(([code, name, description]) => ({ code, name, description, standard }));
}
