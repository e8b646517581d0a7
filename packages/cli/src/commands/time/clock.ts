import { sleepUntil } from '@shellac/time';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';
import { dateOf, epochOf, UNIT_SECONDS, whole } from './operands.ts';

const UNITS = ['seconds', 'minutes', 'hours', 'days'] as const;

const now = () => epochOf(new Date());

export default section(['time/epoch', 'time/duration'], {
  time_epoch: command({ summary: 'Print the seconds since 1970', legacy: '`date +%s`', run: now }),
  time_epoch_ms: command({ summary: 'Print the milliseconds since 1970', run: () => Date.now() }),
  time_epoch_in: command({
    summary: 'Print the whole seconds, minutes, hours or days since 1970',
    legacy: 'arithmetic, as in `$(($(date +%s) / 86400))`',
    operands: 'UNIT',
    usage: [UNITS.join('|')],
    statuses: { missing: 1, usage: 1 },
    run(args) {
      const unit = UNITS.find((each) => each === args.unit);
      if (!unit) throw new Failure(`unknown unit ${JSON.stringify(args.unit)}`, 'usage');
      return Math.floor(now() / UNIT_SECONDS[unit]);
    },
  }),
  time_diff_seconds: command({
    summary: 'Print the seconds between EPOCH and OTHER, or the present, without a sign',
    legacy: 'arithmetic, as in `$((end - start))`',
    operands: 'EPOCH [OTHER]',
    statuses: { missing: 1 },
    run({ epoch, other }) {
      const distance = whole(epoch, 'EPOCH') - (other ? whole(other, 'OTHER') : BigInt(now()));
      return distance < 0n ? -distance : distance;
    },
  }),
  time_sleep_until: action({
    summary: 'Wait until the clock reaches EPOCH',
    details: 'A suspended machine or a corrected clock does not put it out.',
    options: { ms: ['--ms', 'EPOCH is in milliseconds'] },
    operands: 'EPOCH',
    statuses: { missing: 1 },
    standalone: true,
    changes: false,
    run: ({ epoch, ms }) => sleepUntil(dateOf(epoch, ms ? 1 : 1000)),
  }),
});
