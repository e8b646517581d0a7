/** What {@link detectType} takes a text for. */
export type DetectedType = 'empty' | 'integer' | 'float' | 'bool' | 'string';

const INTEGER = /^[ \t]*[-+]?(?:\d+|0x[\da-f]+)$/i;
const DECIMAL = /^[ \t]*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const BOOLEAN = /^(?:true|false|yes|no|on|off)$/i;

/**
 * Tells what kind of value a text spells. An integer is decimal, or hex after `0x`, and a float has a point or an
 * exponent; blanks may precede either, but not follow it. A bool is `true`, `false`, `yes`, `no`, `on` or `off`. Case
 * does not matter.
 *
 * @shell detect_type
 * @example
 * ```ts
 * ['08', '1e3', 'Off', 'nan', ''].map(detectType); // => ['integer', 'float', 'bool', 'string', 'empty']
 * ```
 */
export function detectType(value: string): DetectedType {
  if (value === '') return 'empty';
  if (INTEGER.test(value)) return 'integer';
  if (DECIMAL.test(value)) return 'float';
  return BOOLEAN.test(value) ? 'bool' : 'string';
}
