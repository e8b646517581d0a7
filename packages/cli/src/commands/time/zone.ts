import { strftime, timestamp, transitions } from '@shellac/time';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { LOCAL, section } from './conventions.ts';

export default section(['time/dst'], {
  time_dst: command({
    summary: 'Print the days on which the local clocks change for daylight saving, in YEAR',
    ...LOCAL,
    operands: '[YEAR]',
    run: ({ year }) => transitions(integer(year || timestamp('%Y'), 'YEAR')),
    format: ({ at }) => strftime(at, '%-d %b %Y'),
  }),
});
