import { type Command, command, type Shortcut } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';

// The digits are exit statuses.
const TRUE = ['0', 'y', 'yes', 'true', 'on'];
const FALSE = ['1', 'no', 'false', 'off'];
const VALID = [...TRUE.filter((word) => word !== 'y'), ...FALSE];

const CONFUSING = {
  details: 'Case does not count. As in an exit status, 0 is true and 1 is false.',
  legacy: 'a `case` statement, since these take 0 for true',
  opensNothing: true,
};

const isAmong = (words: readonly string[], value: string): boolean => words.includes(value.toLowerCase());

function shortcutFor(words: readonly string[]): Shortcut {
  const patterns = words.map((word) => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`));
  return { when: '$# == 1', run: `case $1 in ${patterns.join('|')});;*)((0));esac` };
}

function wordTest(words: readonly string[]): Command {
  return command({
    ...CONFUSING,
    summary: `Test whether VALUE is ${words.slice(0, -1).join(', ')} or ${words.at(-1)}`,
    operands: '[VALUE]',
    usage: ['VALUE'],
    shortcut: shortcutFor(words),
    run: ({ value = '' }) => isAmong(words, value),
  });
}

export default section(['core/is'], {
  bool_is_true: wordTest(TRUE),
  bool_is_false: wordTest(FALSE),
  bool_is_valid: wordTest(VALID),
  bool: command({
    ...CONFUSING,
    summary: 'Test whether VALUE, or the first line of stdin, is a word for true',
    operands: '[VALUE]',
    stdin: 'One line, if there is no VALUE.',
    statuses: { missing: 1 },
    shortcut: shortcutFor(TRUE),
    run({ value }, { stdin }) {
      if (value === undefined && stdin.isTTY) throw new Failure('missing argument VALUE', 'missing');
      return isAmong(TRUE, value ?? stdin.firstRecord()?.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '') ?? '');
    },
  }),
});
