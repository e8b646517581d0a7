import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['array/length', 'hash/hash'], {
  array_length: writtenInBash({
    summary: 'Print how many elements an array has',
    legacy: '`${#NAME[@]}`',
    operands: 'NAME',
  }),
  array_count: writtenInBash({ summary: 'Print how many elements of an array equal VALUE', operands: 'NAME VALUE' }),
  array_keys: writtenInBash({
    summary: 'Print the subscripts or the keys of an array',
    aliases: ['hash_keys'],
    legacy: '`"${!NAME[@]}"`',
    operands: 'NAME',
  }),
  array_entries: writtenInBash({ summary: 'Print each element of an array as KEY:VALUE', operands: 'NAME' }),
  array_print: writtenInBash({ summary: 'Print each element of an array as KEY: VALUE', operands: 'NAME' }),
  array_has_key: writtenInBash({
    summary: 'Test whether an array has an element at KEY, even an empty one',
    details: 'KEY is never evaluated. In an indexed array it is an integer, and a negative one counts from the end.',
    aliases: ['hash_has'],
    operands: 'NAME KEY',
  }),
});
