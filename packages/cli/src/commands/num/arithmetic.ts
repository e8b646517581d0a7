import { clamp, Decimal, max, min, modulo } from '@shellac/num';
import { type Command, command } from '../../command/declaration.ts';
import { section, whole } from './conventions.ts';

function extreme(summary: string, pick: typeof min): Command {
  return command({
    summary,
    operands: 'INTEGER OTHER...',
    run: ({ integer, other }) => pick([integer, ...other].map((word) => whole(word))),
  });
}

export default section(['numbers/math'], {
  num_abs: command({
    summary: 'Print the magnitude of INTEGER',
    operands: 'INTEGER',
    run: ({ integer }) => Decimal.from(whole(integer)).abs(),
  }),
  num_min: extreme('Print the least of two or more integers', min),
  num_max: extreme('Print the greatest of two or more integers', max),
  num_modulo: command({
    summary: 'Print INTEGER modulo DIVISOR, with the sign of DIVISOR',
    operands: 'INTEGER DIVISOR',
    run: ({ integer, divisor }) => modulo(whole(integer), whole(divisor, 'DIVISOR')),
  }),
  num_clamp: command({
    summary: 'Print the integer from MIN to MAX that is nearest to INTEGER',
    operands: 'INTEGER MIN MAX',
    run: (args) => clamp(whole(args.integer), whole(args.min, 'MIN'), whole(args.max, 'MAX')),
  }),
});
