import { Decimal } from '../decimal/decimal.ts';

/** How tightly each binary operator binds. The unary ones bind tighter than all. */
const PRECEDENCE = {
  '^': 4,
  '*': 3,
  '/': 3,
  '%': 3,
  '+': 2,
  '-': 2,
  '<': 1,
  '<=': 1,
  '>': 1,
  '>=': 1,
  '==': 1,
  '!=': 1,
} as const;

export type BinaryOperator = keyof typeof PRECEDENCE;

/** One step of a calculation in postfix order: a value to push, or an operator to apply to the last one or two. */
export type Step = Decimal | BinaryOperator | 'negate' | 'sqrt';

/** A number, a name (`sqrt` with its parenthesis), a comparison, or any other character. */
const TOKEN = /\d+\.?\d*|\.\d+|sqrt\s*\(|\w+|[<>=!]=|\S/gu;

/**
 * Puts an expression, from the index `start`, in postfix order. This is the shunting-yard algorithm, which does not
 * recurse, so nesting has no limit.
 */
export function stepsOf(expression: string, start: number): Step[] {
  const steps: Step[] = [];
  const waiting: (Exclude<Step, Decimal> | '(')[] = [];
  let depth = 0;
  let wantsValue = true;

  /** Moves out the operators since the last open parenthesis that bind at least so tightly. */
  const release = (precedence: number): void => {
    for (let top = waiting.at(-1); top !== undefined && top !== '('; top = waiting.at(-1)) {
      if (isBinary(top) && PRECEDENCE[top] < precedence) return;
      steps.push(top);
      waiting.pop();
    }
  };

  for (const { 0: token, index } of expression.slice(start).matchAll(TOKEN)) {
    if (wantsValue && /^\.?\d/.test(token)) {
      steps.push(Decimal.from(token));
      wantsValue = false;
    } else if (wantsValue && token.endsWith('(')) {
      if (token !== '(') waiting.push('sqrt');
      waiting.push('(');
      depth++;
    } else if (wantsValue && (token === '-' || token === '+')) {
      if (token === '-') waiting.push('negate');
    } else if (!wantsValue && isBinary(token)) {
      // An earlier power has to wait for this one, since they group to the right.
      release(PRECEDENCE[token] + (token === '^' ? 1 : 0));
      waiting.push(token);
      wantsValue = true;
    } else if (!wantsValue && token === ')' && depth > 0) {
      release(0);
      waiting.pop();
      depth--;
    } else {
      const wanted = wantsValue ? 'a number' : 'an operator';
      throw new SyntaxError(
        `Cannot calculate: ${wanted} must come at character ${start + index + 1}, got ${JSON.stringify(token)}`,
      );
    }
  }
  if (wantsValue || depth > 0) {
    const wanted = wantsValue ? 'a number' : 'a closing parenthesis';
    throw new SyntaxError(`Cannot calculate: ${wanted} must come at the end, got ${JSON.stringify(expression)}`);
  }
  release(0);
  return steps;
}

function isBinary(token: string): token is BinaryOperator {
  return Object.hasOwn(PRECEDENCE, token);
}
