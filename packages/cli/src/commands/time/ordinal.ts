import { spawnSync } from 'node:child_process';
import { requires } from '@shellac/core';
import { statusOfSignal } from '@shellac/core/internal';
import { strftime } from '@shellac/time';
import { action } from '../../command/declaration.ts';
import { LOCAL, section } from './conventions.ts';

/** Only `date` knows which day it is printing, so it is made to print that between marks, in the place of `%o`. */
const MARK = '\x1f\x1eo\x1f';
const MARKED_DAY = new RegExp(`${MARK}(\\d\\d)${MARK}`, 'g');

function marked(word: string): string {
  if (!word.startsWith('+')) return word;
  return word.replace(/%[%o]/g, (conversion) => (conversion === '%o' ? `${MARK}%d${MARK}` : conversion));
}

function withEndings(output: Buffer): Buffer {
  const ending = (_: string, day: string) => strftime(new Date(`2000-01-${day}`), '%o', { timeZone: 'UTC' });
  return Buffer.from(output.toString('latin1').replace(MARKED_DAY, ending), 'latin1');
}

export default section(['time/date_ordinal'], {
  time_date_ordinal: action({
    summary: 'Run date, with %o in its format for the ending of the day, as in 3rd',
    legacy: '`time_format`, which knows `%o`',
    shadows: 'date',
    operands: '[ARG...]',
    env: ['PATH', ...LOCAL.env],
    stdin: 'Whatever date reads.',
    standalone: true,
    changes: false,
    run({ arg: words }, context) {
      // Node would put U+FFFD for each stray byte.
      if (!words.join().isWellFormed()) throw new RangeError('each ARG must be UTF-8');
      requires('date');
      const { error, status, signal, stdout } = spawnSync('date', words.map(marked), {
        stdio: ['inherit', 'pipe', 'inherit'],
        maxBuffer: Number.POSITIVE_INFINITY,
      });
      if (error) throw error;
      context.stdout.write(withEndings(stdout));
      return signal ? statusOfSignal(signal) : (status ?? 1);
    },
  }),
});
