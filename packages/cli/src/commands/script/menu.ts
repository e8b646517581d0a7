import { promptSelect } from '@shellac/script';
import { converse, insist, readLine, readMasked, tickItems } from '@shellac/script/internal';
import { command } from '../../command/declaration.ts';
import { bigInteger } from '../../shapes/decimal.ts';
import { PLAIN, section } from './conventions.ts';

const ASKS = { ...PLAIN, stdin: 'The answer, and no byte past it.', standalone: true } as const;
const MENU = { ...ASKS, operands: '[QUESTION [ITEM...]]', usage: ['QUESTION ITEM...'] } as const;

const isYes = (answer = ''): boolean => /^y(es)?$/i.test(answer);

/** Asks until `read` makes something of the answer. The end of the input counts as an empty line. */
function ask<Answer>(question: string, read: (line: string) => Answer | undefined): Promise<Answer | undefined> {
  return converse({}, (keyboard) => insist(keyboard, `${question}: `, read, read('')));
}

export default section(['goodies/tui_prompts'], {
  tui_input: command({
    summary: 'Ask QUESTION once, and print the answer or else DEFAULT',
    legacy: '`prompt_response`',
    ...ASKS,
    operands: '[QUESTION [DEFAULT]]',
    run: ({ question, default: fallback = '' }) =>
      ask(`${question || 'Input'}${fallback && ` [${fallback}]`}`, (line) => line || fallback),
  }),
  tui_confirm: command({
    summary: 'Ask QUESTION, and test whether the line that answers it is y or yes',
    details: 'An empty line stands for DEFAULT.',
    legacy: '`prompt_confirm`',
    ...ASKS,
    operands: '[QUESTION [DEFAULT]]',
    run: ({ question, default: fallback }) =>
      ask(`${question || 'Confirm?'} ${isYes(fallback) ? '[Y/n]' : '[y/N]'}`, (line) => isYes(line || fallback)),
  }),
  tui_password: command({
    summary: 'Ask QUESTION, and print the answer, which a terminal does not show',
    legacy: '`prompt_password`',
    ...ASKS,
    operands: '[QUESTION]',
    run: ({ question }) =>
      converse({}, async (keyboard) => {
        keyboard.enterRawMode();
        keyboard.show(`${question || 'Password'}: `);
        const secret = await (keyboard.isTerminal ? readMasked(keyboard, '') : readLine(keyboard));
        // A terminal has been shown the Enter.
        if (!keyboard.isTerminal || secret === undefined) keyboard.show('\n');
        return secret ?? '';
      }),
  }),
  tui_range: command({
    summary: 'Ask QUESTION until the answer is an integer from MIN to MAX, and print it',
    details: 'MIN is 0 and MAX is 100 by default. An empty line or no answer stands for DEFAULT, by default MIN.',
    ...ASKS,
    operands: '[QUESTION [MIN [MAX [DEFAULT]]]]',
    run(args) {
      const [min, max] = [bigInteger(args.min || '0', 'MIN'), bigInteger(args.max || '100', 'MAX')];
      const fallback = args.default ? bigInteger(args.default, 'DEFAULT') : min;
      if (min > max) throw new RangeError(`MIN must not be above MAX, got ${min} and ${max}`);
      return ask(`${args.question || 'Enter a number'} [${min}-${max}] (default ${fallback})`, (line) => {
        const number = line === '' ? fallback : /^[-+]?\d+$/.test(line) ? BigInt(line) : undefined;
        return number !== undefined && number >= min && number <= max ? number : undefined;
      });
    },
  }),
  tui_list: command({
    summary: 'Show a numbered menu of ITEMs, and print the one that is chosen',
    details: 'No answer is status 1.',
    ...MENU,
    run: ({ question, item: items }) => promptSelect(question || 'Choose', items),
  }),
  tui_checkbox: command({
    summary: 'Show a menu of ITEMs with boxes, and print those that are ticked on one line',
    details: "An item's number ticks its box or clears it. An empty line or the end of the input ends that.",
    ...MENU,
    run: ({ question, item: items }) =>
      tickItems(question || 'Select (space to toggle, enter to confirm)', items, { endConfirms: true }),
    print: (ticked) => (ticked ? `${ticked.join(' ')}\n` : ''),
  }),
});
