import { converse, insist, type PromptOptions } from './conversation.ts';
import type { Keyboard } from './keyboard.ts';

/** The answer that ends the rounds of {@link promptMultiSelect}. */
const CONFIRMED = 'confirmed';

/**
 * Lists the items, numbered from 1, and shows `QUESTION [1-COUNT]: ` until the answer is one of those numbers. It gives
 * that item, or `undefined` for no answer.
 *
 * @throws RangeError if there are no items.
 * @shell tui_list
 * @example
 * ```ts no-run
 * const stage = await promptSelect('Deploy to', ['staging', 'production']);
 * ```
 */
export async function promptSelect<T extends string>(
  question: string,
  items: readonly T[],
  options: PromptOptions = {},
): Promise<T | undefined> {
  checkItems(items);
  return converse(options, (keyboard) => {
    keyboard.show(items.map((item, at) => `  ${at + 1}) ${item}\n`).join(''));
    return insist(keyboard, `${question} [1-${items.length}]: `, (line) => items[indexIn(items, line) ?? -1]);
  });
}

/**
 * Lists the items with a box in front of each, again after every answer. An item's number ticks its box or clears it,
 * and an empty line ends that. It gives the ticked items in their order, or `undefined` if the empty line never comes.
 *
 * @throws RangeError if there are no items.
 * @shell tui_checkbox
 * @example
 * ```ts no-run
 * const units = (await promptMultiSelect('Restart', ['nginx', 'postgresql', 'redis'])) ?? [];
 * ```
 */
export function promptMultiSelect<T extends string>(
  question: string,
  items: readonly T[],
  options: PromptOptions = {},
): Promise<T[] | undefined> {
  return tickItems(question, items, options);
}

/** {@link promptMultiSelect}, for which the end of the input may stand for the empty line. */
export async function tickItems<T extends string>(
  question: string,
  items: readonly T[],
  options: PromptOptions & { endConfirms?: boolean },
): Promise<T[] | undefined> {
  checkItems(items);
  const ticked = new Set<number>();
  const round = (keyboard: Keyboard) => {
    const boxes = items.map((item, at) => `  [${ticked.has(at) ? 'x' : ' '}] ${at + 1}) ${item}\n`);
    return insist(
      keyboard,
      `\n${question}\n${boxes.join('')}Number to toggle, or Enter to confirm: `,
      (line) => (line === '' ? CONFIRMED : indexIn(items, line)),
      options.endConfirms ? CONFIRMED : undefined,
    );
  };
  return converse(options, async (keyboard) => {
    for (;;) {
      const answer = await round(keyboard);
      if (answer === undefined) return undefined;
      if (answer === CONFIRMED) return items.filter((_, at) => ticked.has(at));
      if (!ticked.delete(answer)) ticked.add(answer);
    }
  });
}

function indexIn(items: readonly string[], line: string): number | undefined {
  const number = /^\+?\d+$/.test(line) ? Number(line) : 0;
  return number >= 1 && number <= items.length ? number - 1 : undefined;
}

function checkItems(items: readonly string[]): void {
  if (items.length === 0) throw new RangeError('Cannot show a menu: it needs something to choose, got no items');
}
