import { type Command, writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

function nameTest(summary: string, legacy?: string): Command {
  return writtenInBash({ summary, ...(legacy && { legacy }), operands: '[NAME]', usage: ['NAME'] });
}

export default section(['core/is', 'core/save_function'], {
  var_is_global: nameTest('Test whether a variable has a value and is exported'),
  var_is_local: nameTest('Test whether a variable has a value, and is neither exported nor an array'),
  is_array: nameTest('Test whether NAME is an indexed array'),
  is_function: nameTest('Test whether NAME is a function', '`declare -F NAME >/dev/null`'),
  is_builtin: nameTest('Test whether NAME would run a builtin', '`type -t NAME`'),
  is_keyword: nameTest('Test whether NAME is a keyword of bash', '`type -t NAME`'),
  is_alias: nameTest('Test whether NAME would expand as an alias', '`type -t NAME`'),
  is_interactive: writtenInBash({ summary: 'Test whether this shell is interactive', legacy: '`[[ $- == *i* ]]`' }),
  is_sourced: writtenInBash({
    summary: 'Test whether the file that holds the call was sourced, not run',
    details: 'Use it as is_sourced || main "$@".',
  }),
  save_function: writtenInBash({
    summary: 'Copy a function under a new name, so that it can be wrapped',
    operands: 'OLD NEW',
    statuses: { missing: 1 },
  }),
});
