import { converse, insist, type PromptOptions } from './conversation.ts';
import { readKey, readLine, readMasked } from './keys.ts';

/** Options of {@link promptResponse}. */
export interface PromptResponseOptions extends PromptOptions {
  /** What an empty line or no answer gives. */
  default?: string | undefined;
}

/**
 * Shows `QUESTION [y/N]? ` and tells whether the answer is `y` or `Y`. From a terminal it reads one key, and otherwise
 * one line, whose first character decides. No answer is a no.
 *
 * @shell prompt_confirm
 * @example
 * ```ts no-run
 * if (await promptConfirm('Drop the staging database', { timeoutMs: 30_000 })) await run(['dropdb', 'staging']);
 * ```
 */
export async function promptConfirm(question = 'Continue', options: PromptOptions = {}): Promise<boolean> {
  const answer = await converse(options, async (keyboard) => {
    keyboard.enterRawMode();
    keyboard.show(`${question} [y/N]? `);
    if (!keyboard.isTerminal) return readLine(keyboard);
    const key = await readKey(keyboard);
    if (key !== undefined) keyboard.show(`${/\p{C}/u.test(key) ? '' : key}\n`);
    return key;
  });
  return /^\ufeff?y/i.test(answer ?? '');
}

/**
 * Shows `QUESTION ? ` or `QUESTION ? [DEFAULT] `, and reads a line, less its outer blanks. An empty line or no answer
 * gives the default. Without one, an empty line asks again, and no answer is `undefined`.
 *
 * @shell prompt_response
 * @example
 * ```ts no-run
 * const host = await promptResponse('Database host', { default: 'localhost' });
 * ```
 */
export function promptResponse(question: string, options: PromptResponseOptions & { default: string }): Promise<string>;
export function promptResponse(question: string, options?: PromptResponseOptions): Promise<string | undefined>;
export async function promptResponse(
  question: string,
  options: PromptResponseOptions = {},
): Promise<string | undefined> {
  const { default: fallback } = options;
  const shown = `${question} ? ${fallback ? `[${fallback}] ` : ''}`;
  const answer = await converse(options, (keyboard) => insist(keyboard, shown, (line) => line || fallback));
  return answer ?? fallback;
}

/**
 * Shows `QUESTION: ` and reads a line exactly as it is typed. A terminal shows `*` for each character; Backspace takes
 * one back, and Ctrl-U all of them.
 *
 * @shell prompt_password
 * @example
 * ```ts no-run
 * const passphrase = (await promptPassword('Passphrase', { tty: true })) ?? die('no passphrase');
 * ```
 */
export function promptPassword(question: string, options: PromptOptions = {}): Promise<string | undefined> {
  return converse(options, (keyboard) => {
    keyboard.enterRawMode();
    keyboard.show(`${question}: `);
    return keyboard.isTerminal ? readMasked(keyboard) : readLine(keyboard);
  });
}

/**
 * Shows the question as it is, and reads one code point, with no echo and no need for Enter. Enter gives the empty
 * string. From a terminal, the escape sequence of a key comes whole.
 *
 * @shell prompt_key
 * @example
 * ```ts no-run
 * const choice = await promptKey('(r)etry, (s)kip or (q)uit? ');
 * ```
 */
export function promptKey(question = '', options: PromptOptions = {}): Promise<string | undefined> {
  return converse(options, (keyboard) => {
    keyboard.enterRawMode();
    keyboard.show(question);
    return readKey(keyboard);
  });
}
