import { writtenInBash } from '../../command/declaration.ts';
import { BY_GLOB, CALLING, section } from './conventions.ts';

export default section(['array/functional', 'array/concat'], {
  array_filter: writtenInBash({ summary: 'Print the elements of an array that match GLOB', ...BY_GLOB }),
  array_map: writtenInBash({ summary: 'Call FUNCTION with each element of an array', ...CALLING }),
  array_reduce: writtenInBash({
    summary: 'Fold an array, by calling FUNCTION with the result so far and each element',
    details:
      'What FUNCTION prints, in a subshell, is the next result. The first is INITIAL, or else the first element.',
    operands: 'NAME FUNCTION [INITIAL]',
  }),
  array_zip: writtenInBash({
    summary: 'Print the elements of two arrays side by side, as far as both go',
    operands: 'NAME_A NAME_B',
  }),
});
