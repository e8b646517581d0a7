import { section } from './conventions.ts';
import { UNIT_SECONDS, whole } from './operands.ts';
import { shifts } from './shift.ts';

const commands = Object.entries(UNIT_SECONDS).map(([unit, seconds]) =>
  shifts(
    unit,
    {
      details: 'The unit has a fixed length, whatever the clocks do.',
      legacy: `arithmetic, as in \`$((epoch + ${seconds}))\``,
    },
    (epoch, count) => whole(epoch, 'EPOCH') + count * BigInt(seconds),
  ),
);

export default section(['time/date_arithmetic'], Object.assign({}, ...commands));
