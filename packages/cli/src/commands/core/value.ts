import { type Command, command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

/** A test of the value of a variable, which bash makes as `[[ condition ]]` and a new script as `legacy`. */
function valueTest(summary: string, legacy: string, condition: string, test: (value?: string) => boolean): Command {
  return command({
    summary,
    details: 'It takes a value, as in "$port", and not a name.',
    legacy: `\`[[ ${legacy} ]]\``,
    operands: '[VALUE]',
    parsing: { ignoreSurplus: true },
    opensNothing: true,
    shortcut: { run: `[[ ${condition} ]]` },
    run: ({ value }) => test(value),
  });
}

export default section(['core/is'], {
  var_is_set: valueTest('Test whether VALUE is given and is not empty', '$NAME', '${1-}', (value) => !!value),
  var_is_unset: valueTest(
    'Test whether VALUE is not given',
    '! ${NAME+set}',
    '! ${1+set}',
    (value) => value === undefined,
  ),
  var_is_empty: valueTest(
    'Test whether VALUE is given and is empty',
    '! $NAME',
    '! ${1-unset}',
    (value) => value === '',
  ),
  var_is_blank: valueTest('Test whether VALUE is empty or not given', '! ${NAME-}', '! ${1-}', (value) => !value),
  var_is_one_of: command({
    summary: 'Test whether VALUE equals one of the CANDIDATEs',
    operands: '[VALUE [CANDIDATE...]]',
    usage: ['VALUE [CANDIDATE...]'],
    opensNothing: true,
    shortcut: { when: '$# != 0', run: '_shellac_is_among "$@"' },
    run: ({ value = '', candidate }) => candidate.includes(value),
  }),
  var_exactly_one_set: command({
    summary: 'Test whether exactly one of the VALUEs is not empty',
    operands: '[VALUE...]',
    opensNothing: true,
    shortcut: { run: '_shellac_has_one "$@"' },
    run: ({ value }) => value.filter(Boolean).length === 1,
  }),
});
