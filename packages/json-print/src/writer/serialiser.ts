import { checkDepth } from '../indentation.ts';
import { checkFinite, kindOf } from '../refusal.ts';
import { NumberText, type RawNumber } from './raw-number.ts';

/** What {@link JsonWriter} can write without loss. A property that is `undefined` is left out. */
export type JsonValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | RawNumber
  | readonly JsonValue[]
  | { readonly [key: string]: JsonValue | undefined };

/** Surrogates are here because a lone one must be escaped. */
const MAY_NEED_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** Records repeat a few short keys, which are worth keeping in their written form. */
const MAX_LABELS = 256;
const MAX_LABEL_LENGTH = 64;

/** Anything deeper may be a cycle, and is left to the code that looks for one. */
const MAX_ORDINARY_DEPTH = 32;

/** Turns values and keys into text, compact or with an indent. */
export class Serialiser {
  readonly #indent: number | undefined;
  readonly #labels = new Map<string, string>();

  constructor(indent: number | undefined) {
    this.#indent = indent;
  }

  /** What comes before a member, an element or a closing bracket that stands inside `depth` containers. */
  lineBreak(depth: number): string {
    return this.#indent === undefined ? '' : `\n${' '.repeat(depth * this.#indent)}`;
  }

  /** A key and its colon. */
  label(key: string): string {
    let label = this.#labels.get(key);
    if (label === undefined) {
      label = `${JSON.stringify(key)}${this.#indent === undefined ? ':' : ': '}`;
      if (this.#labels.size < MAX_LABELS && key.length <= MAX_LABEL_LENGTH) this.#labels.set(key, label);
    }
    return label;
  }

  /** A value that stands inside `depth` containers. */
  value(value: unknown, depth: number): string {
    // Checking a record and handing it to the engine is faster than writing it here.
    const isOrdinary = typeof value === 'object' && this.#indent === undefined && stringifiesExactly(value, 0);
    return isOrdinary ? JSON.stringify(value) : this.#exact(value, depth, []);
  }

  /** `ancestors` are the containers round this value that are being serialised with it. */
  #exact(value: unknown, depth: number, ancestors: object[]): string {
    if (typeof value === 'string') return MAY_NEED_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`;
    if (typeof value === 'number') checkFinite(value);
    if (Object.is(value, -0)) return '-0';
    if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return `${value}`;
    if (value === null) return 'null';
    if (value instanceof NumberText) return value.text;
    if (Array.isArray(value) || isPlainObject(value)) return this.#container(value, depth, ancestors);
    throw new TypeError(
      `Cannot write JSON: a value must be a scalar, an array or a plain object, got ${kindOf(value)}`,
    );
  }

  #container(container: unknown[] | Record<string, unknown>, depth: number, ancestors: object[]): string {
    if (ancestors.includes(container)) throw new TypeError('Cannot write JSON: no value may hold itself, got a cycle');
    ancestors.push(container);
    checkDepth(this.#indent === undefined ? ancestors.length : depth + 1);

    const lineBreak = this.lineBreak(depth + 1);
    let inside = '';
    if (Array.isArray(container)) {
      for (const element of container) {
        inside += (inside && ',') + lineBreak + this.#exact(element, depth + 1, ancestors);
      }
    } else {
      for (const key of Object.keys(container)) {
        const field = container[key];
        if (field === undefined) continue;
        inside += (inside && ',') + lineBreak + this.label(key) + this.#exact(field, depth + 1, ancestors);
      }
    }

    ancestors.pop();
    if (inside) inside += this.lineBreak(depth);
    return Array.isArray(container) ? `[${inside}]` : `{${inside}}`;
  }
}

/** Whether `JSON.stringify` is sure to write a value as the serialiser would. */
function stringifiesExactly(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || depth > MAX_ORDINARY_DEPTH || 'toJSON' in value) return false;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) if (!stringifiesExactly(value[at], depth + 1)) return false;
    return true;
  }
  if (!isPlainObject(value)) return false;
  for (const key in value) {
    const field = value[key];
    if (field !== undefined && !stringifiesExactly(field, depth + 1)) return false;
  }
  return true;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // The last test is for an object from another realm, such as a `node:vm` context.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}
