import { Decimal, type DecimalOptions } from '../decimal/decimal.ts';
import { magnitude } from '../decimal/division.ts';
import { squareRoot } from '../decimal/root.ts';
import { checkRange, MAX_DIGITS } from '../limits.ts';
import { type BinaryOperator, type Step, stepsOf } from './expression.ts';

/** Options of {@link calc}. */
export interface CalcOptions {
  /** How many decimals a quotient or a root has, from 0 to 10000. The default is 20. */
  scale?: number | undefined;
}

const MAX_SCALE = 10_000;

/** Gives the result as a {@link Decimal} that has all its decimals, trailing zeros too. */
export function calc(expression: string, options: CalcOptions & DecimalOptions): Decimal;
/**
 * Evaluates arithmetic on exact decimals as `bc -l` does, cutting toward zero what does not fit the scale. The result
 * is text with no trailing zeros, since no `number` could hold it.
 *
 * From the tightest, an expression has decimals, parentheses and `sqrt(x)`; unary `-` and `+`; `^`, grouping to the
 * right; `*`, `/` and `%`; `+` and `-`; and `<`, `<=`, `>`, `>=`, `==` and `!=`, which give 1 or 0. It may open with
 * `scale=N;`, which overrides the option. Unlike in `bc`, `%` is the remainder of a whole-number division at any scale.
 *
 * @throws SyntaxError if the expression is malformed.
 * @throws RangeError for a division by zero, the root of a negative, a fractional exponent, or over a million digits.
 *
 * @shell num_calc
 * @example
 * ```ts
 * calc('(0.1 + 0.2) * 2^64'); // => '5534023222112865484.8'
 * calc('2 / 3', { scale: 4 }); // => '0.6666'
 * calc('process.exit()'); // throws SyntaxError
 * ```
 */
export function calc(expression: string, options?: CalcOptions): string;
export function calc(expression: string, options: CalcOptions & Partial<DecimalOptions> = {}): Decimal | string {
  const [opening = '', written] = /^\s*scale\s*=\s*(-?\d+)\s*;/.exec(expression) ?? [];
  const scale = written === undefined ? (options.scale ?? 20) : Number(written);
  checkRange('calculate', 'the scale', scale, 0, MAX_SCALE);
  const result = evaluate(stepsOf(expression, opening.length), scale);
  return options.decimal ? result : result.trimmed().toString();
}

function evaluate(steps: readonly Step[], scale: number): Decimal {
  const stack: Decimal[] = [];
  // The parser has made sure that each operator has its operands.
  const pop = (): Decimal => stack.pop() as Decimal;
  for (const step of steps) {
    if (step instanceof Decimal) stack.push(step);
    else if (step === 'negate') stack.push(pop().times(-1));
    else if (step === 'sqrt') stack.push(root(pop(), scale));
    else {
      const right = pop();
      stack.push(bounded(OPERATIONS[step](pop(), right, scale)));
    }
  }
  return pop();
}

const OPERATIONS: Record<BinaryOperator, (a: Decimal, b: Decimal, scale: number) => Decimal> = {
  '^': power,
  '*': (a, b, scale) => a.times(b).round(Math.min(a.places + b.places, Math.max(scale, a.places, b.places)), 'trunc'),
  '/': (a, b, scale) => a.dividedBy(b, scale, 'trunc'),
  '%': (a, b) => a.minus(a.dividedBy(b, 0, 'trunc').times(b)),
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '<': (a, b) => truth(a.compare(b) < 0),
  '<=': (a, b) => truth(a.compare(b) <= 0),
  '>': (a, b) => truth(a.compare(b) > 0),
  '>=': (a, b) => truth(a.compare(b) >= 0),
  '==': (a, b) => truth(a.compare(b) === 0),
  '!=': (a, b) => truth(a.compare(b) !== 0),
};

function truth(holds: boolean): Decimal {
  return new Decimal(holds ? 1n : 0n);
}

function root(value: Decimal, scale: number): Decimal {
  if (value.coefficient < 0n) throw new RangeError(`Cannot take a root: the value must not be negative, got ${value}`);
  return squareRoot(value, Math.max(scale, value.places));
}

function power(base: Decimal, exponent: Decimal, scale: number): Decimal {
  if (!exponent.isInteger()) throw new RangeError(`Cannot raise a power: the exponent must be whole, got ${exponent}`);
  const times = magnitude(exponent.toBigInt());
  // Past this, only 0, 1 and -1 have powers that fit, and for them only the parity counts.
  const ceiling = BigInt(4 * MAX_DIGITS);
  const count = Number(times > ceiling ? ceiling + (times % 2n) : times);

  const { coefficient, places } = base.trimmed();
  if (count * Math.max(log10(coefficient), places) >= MAX_DIGITS) {
    throw new RangeError(`Cannot raise a power: it must have at most ${MAX_DIGITS} digits, got ${base} ^ ${exponent}`);
  }
  const exact = new Decimal(coefficient ** BigInt(count), places * count);
  return exponent.coefficient < 0n
    ? new Decimal(1n).dividedBy(exact, scale, 'trunc')
    : exact.round(Math.min(base.places * count, Math.max(scale, base.places)), 'trunc');
}

/** Keeps a chain of products from growing past what one power may. */
function bounded(value: Decimal): Decimal {
  const digits = Math.floor(log10(value.coefficient)) + 1 - value.places;
  if (digits <= MAX_DIGITS) return value;
  throw new RangeError(`Cannot calculate: a value must have at most ${MAX_DIGITS} whole digits, got ${digits}`);
}

/** The logarithm of a magnitude, from its leading bits, because writing it in decimal would be slow. */
function log10(value: bigint): number {
  const hex = magnitude(value).toString(16);
  const lead = hex.slice(0, 13);
  return Math.log10(Number.parseInt(lead, 16)) + (hex.length - lead.length) * Math.log10(16);
}
