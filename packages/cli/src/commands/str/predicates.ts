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
import { type Command, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { textInput, WHOLE_STDIN, wholeText } from '../../shapes/text.ts';
import { section } from './conventions.ts';

function textTest(summary: string, test: (text: string) => boolean): Command {
  return command({
    summary,
    operands: '[TEXT]',
    stdin: WHOLE_STDIN,
    run: ({ text }, context) => test(wholeText(text, context)),
  });
}

export default section(['text/predicates'], {
  str_is_empty: textTest('Test whether TEXT has no characters', isEmpty),
  str_is_blank: textTest('Test whether TEXT is empty or all whitespace', isBlank),
  str_starts_with: command({
    summary: 'Test whether TEXT starts with the literal PREFIX',
    operands: '[TEXT] PREFIX',
    stdin: WHOLE_STDIN,
    run: ({ text, prefix }, context) => startsWith(wholeText(text, context), prefix),
  }),
  str_ends_with: command({
    summary: 'Test whether TEXT ends with the literal SUFFIX',
    operands: '[TEXT] SUFFIX',
    stdin: WHOLE_STDIN,
    run: ({ text, suffix }, context) => endsWith(wholeText(text, context), suffix),
  }),
  str_contains: command({
    summary: 'Test whether TEXT contains the literal SUBSTRING',
    operands: '[TEXT] SUBSTRING',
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
  str_is_alpha: textTest('Test whether TEXT is one or more ASCII letters', isAlpha),
  str_is_alnum: textTest('Test whether TEXT is one or more ASCII letters and digits', isAlnum),
  str_is_digits: textTest('Test whether TEXT is one or more decimal digits', isDigits),
  str_is_int: textTest('Test whether TEXT is decimal digits, with or without a minus', isInt),
  str_is_hex: textTest('Test whether TEXT is hexadecimal digits, with or without 0x', isHex),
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
