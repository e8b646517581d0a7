import { toFixed } from '@shellac/num';
import { checkFinite, kindOf } from '../refusal.ts';
import { isJsonNumber } from '../writer/raw-number.ts';
import { truthOf, typeOf, unwrap } from './value.ts';

/**
 * The value of a pair. It is taken as the text that it prints as, and `undefined` as `null`. NaN and the infinities
 * cause a `RangeError`.
 */
export type Scalar = string | number | bigint | boolean | null | undefined;

export function stringJson(value: Scalar): string {
  const text = textOf(value);
  return isNull(text) ? 'null' : JSON.stringify(text);
}

export function numberJson(value: Scalar): string | undefined {
  const text = unwrap(textOf(value));
  if (isNull(text)) return 'null';
  if (/^[-+]?\d+\.?$/.test(text)) return tidyNumber(text).replace(/^-0$/, '0');
  if (/^[-+]?\d*\.\d+$/.test(text)) return toFixed(text, 2, { mode: 'halfEven' });
  return isJsonNumber(text) ? text : undefined;
}

export function booleanJson(value: Scalar): string | undefined {
  return truthOf(unwrap(textOf(value)))?.toString();
}

export function guessedJson(value: Scalar): string {
  const text = unwrap(textOf(value));
  if (typeof value !== 'number' && typeOf(text) === 'string') return stringJson(text);
  return numberJson(text) ?? String(truthOf(text));
}

export function elementJson(value: Scalar): string {
  const text = textOf(value);
  if (typeof value === 'number') return text;
  const type = typeOf(text);
  return type === 'int' || type === 'float' ? tidyNumber(text) : JSON.stringify(truthOf(text) ?? text);
}

function textOf(value: Scalar): string {
  if (typeof value === 'number') checkFinite(value);
  if (Object(value) === value) throw new TypeError(`Cannot write a pair: it takes a scalar, got ${kindOf(value)}`);
  return String(value ?? null);
}

function isNull(text: string): boolean {
  return text === '' || text === 'null';
}

/** Drops what JSON does not allow: a plus sign, leading zeros and a bare final point. */
function tidyNumber(text: string): string {
  return text.replace(/^(?:\+|(-))?0*(?=\d)/, '$1').replace(/\.$/, '');
}
