import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['array/slice'], {
  array_at: writtenInBash({
    summary: 'Print the element of an array at INDEX, or one at random',
    details: '-1 is the last. Where there is no element it prints an empty line.',
    operands: 'NAME INDEX',
    usage: ['NAME INDEX|--random'],
  }),
  array_head: writtenInBash({ summary: 'Print the first N elements of an array, by default 1', operands: 'NAME [N]' }),
  array_tail: writtenInBash({ summary: 'Print the last N elements of an array, by default 1', operands: 'NAME [N]' }),
  array_slice: writtenInBash({
    summary: 'Print the elements of an array that SPEC selects',
    details:
      'SPEC is INDEX; START:END, which stops before END; or START:END:STEP, which includes END. Any part may be ' +
      'left out, a negative bound counts from the end, and a negative STEP walks backwards. Other text selects all.',
    operands: 'SPEC NAME',
  }),
});
