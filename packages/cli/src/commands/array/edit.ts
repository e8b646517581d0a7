import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['array/concat', 'array/remove', 'array/shift', 'array/functional'], {
  array_append: writtenInBash({
    summary: 'Add the VALUEs to the end of an array',
    legacy: '`NAME+=(VALUE...)`',
    operands: 'NAME [VALUE...]',
  }),
  array_prepend: writtenInBash({ summary: 'Add the VALUEs to the start of an array', operands: 'NAME [VALUE...]' }),
  array_concat: writtenInBash({
    summary: 'Add the elements of each SOURCE array to the end of another',
    legacy: '`NAME+=("${SOURCE[@]}")`',
    operands: 'NAME [SOURCE...]',
  }),
  array_copy: writtenInBash({
    summary: 'Replace one array with the elements of another',
    legacy: '`DESTINATION=("${SOURCE[@]}")`',
    operands: 'SOURCE DESTINATION',
  }),
  array_insert: writtenInBash({
    summary: 'Put the VALUEs into an array before the element at INDEX',
    details: 'A negative INDEX counts from the end, and one past the end is the end.',
    operands: 'NAME INDEX [VALUE...]',
  }),
  array_splice: writtenInBash({
    summary: 'Take COUNT elements out of an array, print them, and put the VALUEs there',
    details: 'A negative START counts from the end. COUNT is by default all the rest.',
    operands: 'NAME START [COUNT [VALUE...]]',
  }),
  array_remove: writtenInBash({ summary: 'Drop every element of an array that equals VALUE', operands: 'NAME VALUE' }),
  array_remove_first: writtenInBash({
    summary: 'Drop the first element of an array that equals VALUE',
    operands: 'NAME VALUE',
  }),
  array_compact: writtenInBash({ summary: 'Drop the empty elements of an array', operands: 'NAME' }),
  array_clear: writtenInBash({ summary: 'Drop all the elements of an array', legacy: '`NAME=()`', operands: 'NAME' }),
  array_pop: writtenInBash({
    summary: 'Print the last element of an array, and drop it',
    details: 'A call inside $(...) cannot drop it.',
    operands: 'NAME',
  }),
  array_shift: writtenInBash({
    summary: 'Drop the first N elements of an array, by default 1',
    details: 'A negative N keeps that many from the end, and none if the array is shorter.',
    operands: 'NAME [N]',
  }),
  array_rotate: writtenInBash({
    summary: 'Move the first N elements of an array, by default 1, to its end',
    details: 'A negative N moves the last ones to the start.',
    operands: 'NAME [N]',
  }),
});
