import {
  chomp,
  contains,
  containsOnly,
  endsWith,
  equalFold,
  isAlnum,
  isAlpha,
  isBase64,
  isBlank,
  isDigits,
  isEmail,
  isEmpty,
  isHex,
  isInt,
  isLower,
  isUpper,
  startsWith,
} from '@shellac/str';
import { type Command, command, type Shortcut } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { allDigits, ofOneOperand } from '../../shapes/shortcut.ts';
import { textInput, WHOLE_STDIN, wholeText } from '../../shapes/text.ts';
import { section } from './conventions.ts';

function textTest(summary: string, test: (text: string) => boolean, shortcut?: Shortcut): Command {
  return command({
    summary,
    ...(shortcut && { shortcut }),
    operands: '[TEXT]',
    stdin: WHOLE_STDIN,
    run: ({ text }, context) => test(wholeText(text, context)),
  });
}

/** Beyond ASCII, what bash takes for a character or a letter depends on the locale. */
const inAscii = (condition: string): Shortcut => ({
  when: '$# == 1 && $1 != *[![:ascii:]]*',
  run: `[[ ${condition} ]]`,
});

/** Bash 3.2 has no BASHOPTS by which to tell that case counts. */
const matching = (pattern: string): Shortcut => ({
  when: '$# == 2 && $1$2 != *[![:ascii:]]* && ${BASHOPTS-nocasematch} != *nocasematch*',
  run: `[[ $1 == ${pattern} ]]`,
});

export default section(['text/predicates'], {
  str_is_empty: textTest('Test whether TEXT has no characters', isEmpty, ofOneOperand('! $1')),
  str_is_blank: textTest('Test whether TEXT is empty or all whitespace', isBlank, inAscii('$1 != *[![:space:]]*')),
  str_starts_with: command({
    summary: 'Test whether TEXT starts with the literal PREFIX',
    operands: '[TEXT] PREFIX',
    shortcut: matching('"$2"*'),
    stdin: WHOLE_STDIN,
    run: ({ text, prefix }, context) => startsWith(wholeText(text, context), prefix),
  }),
  str_ends_with: command({
    summary: 'Test whether TEXT ends with the literal SUFFIX',
    operands: '[TEXT] SUFFIX',
    shortcut: matching('*"$2"'),
    stdin: WHOLE_STDIN,
    run: ({ text, suffix }, context) => endsWith(wholeText(text, context), suffix),
  }),
  str_contains: command({
    summary: 'Test whether TEXT contains the literal SUBSTRING',
    operands: '[TEXT] SUBSTRING',
    shortcut: matching('*"$2"*'),
    stdin: WHOLE_STDIN,
    run: ({ text, substring }, context) => contains(wholeText(text, context), substring),
  }),
  str_equal_fold: command({
    summary: 'Test whether TEXT and OTHER are equal but for case',
    operands: 'TEXT OTHER',
    run: ({ text, other }) => equalFold(text, other),
  }),
  str_contains_only: command({
    summary: 'Test whether every character of TEXT is in SET',
    details: 'SET is the inside of a bracket expression, such as a-z0-9 or [:alpha:]. It is never negated.',
    operands: '[TEXT [SET]]',
    usage: ['TEXT SET'],
    run: ({ text = '', set = '' }) => containsOnly(text, set),
  }),
  str_is_alpha: textTest(
    'Test whether TEXT is one or more ASCII letters',
    isAlpha,
    inAscii('$1 && $1 != *[![:alpha:]]*'),
  ),
  str_is_alnum: textTest(
    'Test whether TEXT is one or more ASCII letters and digits',
    isAlnum,
    inAscii('$1 && $1 != *[![:alnum:]]*'),
  ),
  str_is_digits: textTest('Test whether TEXT is one or more decimal digits', isDigits, ofOneOperand(allDigits('$1'))),
  str_is_int: textTest(
    'Test whether TEXT is decimal digits, with or without a minus',
    isInt,
    ofOneOperand(allDigits('${1#-}')),
  ),
  str_is_hex: textTest(
    'Test whether TEXT is hexadecimal digits, with or without 0x',
    isHex,
    inAscii('${1#0[xX]} && ${1#0[xX]} != *[![:xdigit:]]*'),
  ),
  str_is_base64: textTest('Test whether TEXT is padded base64, standard or URL-safe', isBase64),
  str_is_upper: textTest('Test whether TEXT has no lower-case letter', isUpper),
  str_is_lower: textTest('Test whether TEXT has no upper-case letter', isLower),
  str_is_email: command({
    summary: 'Test whether TEXT has the form of an email address',
    details: 'With no TEXT and nothing on stdin, the status is 2.',
    operands: '[TEXT]',
    stdin: WHOLE_STDIN,
    run({ text }, context) {
      if (text !== undefined) return isEmail(text);
      const piped = textInput([], context)?.decoded().text();
      if (!piped) throw new Failure('missing argument TEXT', 'missing');
      return isEmail(chomp(piped));
    },
  }),
});
