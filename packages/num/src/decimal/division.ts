/** Where an exact half goes: to the even neighbour, or away from zero. */
export type RoundingMode = 'halfEven' | 'halfExpand';

/** How a {@link Decimal} drops digits: to the nearest value, or always up, down or toward zero. */
export type DecimalRounding = RoundingMode | 'ceil' | 'floor' | 'trunc';

/** The quotient of two integers, rounded to an integer. */
export function divide(dividend: bigint, divisor: bigint, mode: DecimalRounding): bigint {
  const inner = dividend / divisor;
  if (mode === 'trunc') return inner;
  const twiceRest = 2n * magnitude(dividend - inner * divisor);
  const negative = dividend < 0n !== divisor < 0n;
  const outer = twiceRest === 0n ? inner : inner + (negative ? -1n : 1n);
  switch (mode) {
    case 'ceil':
      return negative ? inner : outer;
    case 'floor':
      return negative ? outer : inner;
    case 'halfExpand':
      return twiceRest >= magnitude(divisor) ? outer : inner;
    case 'halfEven':
      // An odd quotient tips an exact half outward, and changes nothing else.
      return twiceRest + (inner & 1n) > magnitude(divisor) ? outer : inner;
    default:
      throw new RangeError(`Cannot round: the mode must be a known one, such as halfEven, got ${JSON.stringify(mode)}`);
  }
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}
