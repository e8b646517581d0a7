import { atLeastOne, atMostOne, exactlyOne } from '@shellac/line';
import { fileFilter } from '../../shapes/lines.ts';
import { linePicker, section } from './conventions.ts';

const statuses = { invalid: 1 };

export default section(['line/filter'], {
  line_at_most_one: linePicker({
    summary: 'Print the only line, and fail if there is a second',
    aliases: ['match_at_most_one'],
    statuses,
    pick: atMostOne,
  }),
  line_at_least_one: fileFilter({
    summary: 'Print the lines that are not empty, and fail if there are none',
    aliases: ['match_at_least_one'],
    operands: '[FILE]',
    statuses,
    apply: atLeastOne,
  }),
  line_exactly_one: linePicker({
    summary: 'Print the only line, and fail if it is empty, absent or not alone',
    aliases: ['match_exactly_one'],
    statuses,
    pick: exactlyOne,
  }),
});
