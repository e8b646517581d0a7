import { isEven, isFloat, isInteger, isNumeric, isOdd, isPositiveInteger, isPrime } from '@shellac/num';
import { type Command, command, type Shortcut } from '../../command/declaration.ts';
import { allDigits, ofOneOperand } from '../../shapes/shortcut.ts';
import { isIntegerWord, section, whole } from './conventions.ts';

// Status 1 is the answer "no", so a mistake cannot have it.
const statuses = { missing: 2, usage: 2, invalid: 2 };

// An omitted VALUE is the empty one, as an unset, unquoted variable leaves it.
function formTest(summary: string, test: typeof isInteger): Command {
  return command({
    summary,
    statuses,
    parsing: { dashes: true },
    options: { strict: ['--regex', 'Take only plain decimal digits'] },
    operands: '[VALUE]',
    usage: ['[--regex] [--] VALUE'],
    run: ({ value = '', strict }) => test(value, { strict }),
  });
}

function strictTest(summary: string, test: typeof isInteger, shortcut?: Shortcut): Command {
  return command({
    summary,
    ...(shortcut && { shortcut }),
    statuses,
    operands: '[VALUE]',
    usage: ['VALUE'],
    run: ({ value = '' }) => test(value, { strict: true }),
  });
}

function digitsTest(summary: string, test: (text: string) => boolean, alias: string, condition: string): Command {
  return command({
    summary,
    shortcut: ofOneOperand(condition),
    statuses,
    aliases: [alias],
    operands: 'VALUE',
    run: ({ value }) => test(value),
  });
}

function parityTest(summary: string, test: (value: bigint) => boolean): Command {
  return command({ summary, statuses, operands: 'INTEGER', run: ({ integer }) => test(whole(integer)) });
}

export default section(['numbers/numeric', 'numbers/primes'], {
  num_is_integer: formTest('Test whether VALUE is an integer as printf %d reads one', isInteger),
  is_integer: strictTest(
    'Test whether VALUE is decimal digits, with an optional sign',
    isInteger,
    ofOneOperand(allDigits('${1#[-+]}')),
  ),
  num_is_float: formTest('Test whether VALUE is a number as printf %f reads one', isFloat),
  is_float: strictTest('Test whether VALUE is decimal digits, with an optional sign and fraction', isFloat),
  num_is_numeric: digitsTest('Test whether VALUE is digits and nothing else', isNumeric, 'is_numeric', allDigits('$1')),
  num_is_positive_integer: digitsTest(
    'Test whether VALUE is digits that do not start with a zero',
    isPositiveInteger,
    'is_positive_integer',
    `${allDigits('$1')} && $1 != 0*`,
  ),
  num_is_odd: parityTest('Test whether INTEGER is odd', isOdd),
  num_is_even: parityTest('Test whether INTEGER is even', isEven),
  num_is_prime: command({
    summary: 'Test whether INTEGER is a prime',
    aliases: ['is_prime'],
    statuses,
    options: { verbose: ['-v|--verbose', 'Print the answer'] },
    operands: '[INTEGER]',
    usage: ['[-v|--verbose] INTEGER'],
    run({ integer = '', verbose }, context) {
      if (isIntegerWord(integer)) return isPrime(whole(integer));
      if (verbose) context.warn(`${JSON.stringify(integer)} is not a number, or not a whole one`);
      return false;
    },
    print: (prime, { integer = '', verbose }) =>
      verbose && isIntegerWord(integer) ? `'${integer}' is ${prime ? 'a' : 'not a'} prime\n` : '',
  }),
});
