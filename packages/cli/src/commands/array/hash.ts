import { writtenInBash } from '../../command/declaration.ts';
import { CALLING, section } from './conventions.ts';

export default section(['hash/hash'], {
  hash_set: writtenInBash({
    summary: 'Store VALUE at KEY in an associative array',
    details: 'A NAME that has not been declared becomes a global one.',
    legacy: '`declare -A NAME` and `NAME[$KEY]=VALUE`',
    operands: 'NAME KEY VALUE',
  }),
  hash_get: writtenInBash({
    summary: 'Print the value at KEY in an associative array',
    details: 'The status is 1 if there is none.',
    legacy: '`${NAME[$KEY]}`',
    operands: 'NAME KEY',
  }),
  hash_del: writtenInBash({
    summary: 'Remove KEY from an associative array',
    details: 'Unlike in unset, KEY is never evaluated.',
    operands: 'NAME KEY',
  }),
  hash_values: writtenInBash({
    summary: 'Print the values of an associative array',
    legacy: '`"${NAME[@]}"`',
    operands: 'NAME',
  }),
  hash_each: writtenInBash({
    summary: 'Call FUNCTION with each key of an associative array and its value',
    ...CALLING,
  }),
});
