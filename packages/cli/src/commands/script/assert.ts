import { isCommand } from '@shellac/core';
import {
  type Arguments,
  type Command,
  command,
  type Description,
  type NoOptions,
  type Shortcut,
} from '../../command/declaration.ts';
import { digits } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { allDigits } from '../../shapes/shortcut.ts';
import { PLAIN, section } from './conventions.ts';

/** A test that says why it fails. `fault` gives those words, or `false` if it holds. */
function assertion<const Spec extends string>({
  fault,
  ...description
}: Description<Spec, NoOptions> & {
  fault(args: Arguments<Spec, NoOptions>, context: Context): string | false;
}): Command {
  return command({
    ...PLAIN,
    details: 'If not, it says so on stderr and the status is 1. It does not end the script.',
    ...description,
    run(args, context) {
      const found = fault(args, context);
      if (found) context.stderr.write(`${context.name}: ${found}\n`);
      return !found;
    },
  });
}

const holdsWhen = (when: string): Shortcut => ({ when, run: ':' });

export default section(['core/assert', 'args/arg_count', 'args/arg_grep'], {
  assert_not_empty: assertion({
    summary: 'Check that VALUE is not empty',
    legacy: '`env_require`, or `[[ $value ]] || die MESSAGE`',
    operands: '[VALUE [LABEL]]',
    shortcut: holdsWhen('${1-}'),
    fault: ({ value, label }) => !value && `${label || 'value'} must not be empty`,
  }),
  assert_is_installed: assertion({
    summary: 'Check that NAME is a command',
    legacy: '`requires`',
    operands: 'NAME',
    env: ['PATH'],
    shortcut: holdsWhen('${1-/} != */* && :${PATH-}: == *:/usr/bin:* && -f /usr/bin/$1 && -x /usr/bin/$1'),
    fault: ({ name }, { shell }) =>
      !isCommand(name) && !shell?.commands([name]).length && `required command not found: ${name}`,
  }),
  assert_value_in_list: assertion({
    summary: 'Check that VALUE is one of those ALLOWED',
    legacy: '`case`',
    operands: 'VALUE [ALLOWED...]',
    fault: ({ value, allowed }) =>
      !allowed.includes(value) && `'${value}' is not in allowed list: ${allowed.join(' ')}`,
  }),
  assert_exactly_one_of: assertion({
    summary: 'Check that exactly one VALUE is not empty',
    operands: '[VALUE...]',
    shortcut: holdsWhen('$# -le 5 && ${1:+x}${2:+x}${3:+x}${4:+x}${5:+x} == x'),
    fault({ value: values }) {
      const count = values.filter((value) => value !== '').length;
      return count !== 1 && `expected exactly 1 non-empty value; got ${count}`;
    },
  }),
  arg_count: assertion({
    summary: 'Check that the ACTUAL number of arguments is the one WANTED',
    legacy: '`(($# == 2)) || die MESSAGE`',
    operands: 'WANTED ACTUAL',
    parsing: { ...PLAIN.parsing, ignoreSurplus: false },
    shortcut: holdsWhen(`$# == 2 && $1 == "$2" && ${allDigits('$1')} && \${#1} -lt 9`),
    fault({ wanted, actual }) {
      const [need, got] = [digits(wanted, 'WANTED', { status: 1 }), digits(actual, 'ACTUAL', { status: 1 })];
      return got !== need && `${got < need ? 'not enough' : 'too many'} parameters supplied (got ${got}, need ${need})`;
    },
  }),
  arg_grep: command({
    ...PLAIN,
    summary: 'Test whether WORD is among the ARGUMENTs',
    details: 'WORD is no pattern, and is not found within -xf or --force=yes.',
    legacy: '`getopts`, or `case` in a loop',
    operands: 'WORD [ARGUMENT...]',
    shortcut: { when: '${1-}', run: '_shellac_is_among "$@"' },
    run({ word, argument: given }) {
      if (word === '') throw new RangeError('WORD must not be empty');
      return given.includes(word);
    },
  }),
});
