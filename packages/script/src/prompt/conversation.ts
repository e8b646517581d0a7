import { after, checkDurations, report } from '@shellac/core/internal';
import { Keyboard } from './keyboard.ts';
import { readLine } from './keys.ts';

/**
 * Options of the prompts. A prompt is shown on stderr and answered on stdin, of which it takes no byte past the answer.
 * There is no answer at the end of the input, as under cron, or when the time runs out; it then says so and returns.
 */
export interface PromptOptions {
  /** How long to wait for the answer. The default is no limit. */
  timeoutMs?: number | undefined;
  /** Uses `/dev/tty` for both, for a script whose stdin carries data. Without a terminal there is no answer. */
  tty?: boolean | undefined;
  /** Ends the prompt, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Input such as that of `yes ''` would have the question asked for ever. */
const MAX_ASKINGS = 100;

/** Has `ask` hold a conversation, and says so if that ends with no answer. */
export async function converse<Answer>(
  { timeoutMs = Infinity, tty = false, signal }: PromptOptions,
  ask: (keyboard: Keyboard) => Promise<Answer | undefined>,
): Promise<Answer | undefined> {
  checkDurations('prompt', { timeoutMs });
  signal?.throwIfAborted();
  const keyboard = openKeyboard(tty);
  if (!keyboard) return undefined;

  let isLate = false;
  const giveUp = (): void => {
    isLate = true;
    keyboard.giveUp();
  };
  const cancel = after(timeoutMs, giveUp);
  signal?.addEventListener('abort', giveUp);
  try {
    const answer = await ask(keyboard);
    if (answer !== undefined && !isLate) return answer;
    keyboard.show('\n');
    signal?.throwIfAborted();
    report(isLate ? `No answer within ${timeoutMs / 1000}s\n` : 'No answer in the input\n');
    return undefined;
  } finally {
    cancel();
    signal?.removeEventListener('abort', giveUp);
    keyboard.close();
  }
}

/**
 * Asks until `read` makes something of a line, less its outer blanks.
 *
 * @param atEnd - What the end of the input gives.
 */
export async function insist<Answer>(
  keyboard: Keyboard,
  question: string,
  read: (line: string) => Answer | undefined,
  atEnd?: Answer,
): Promise<Answer | undefined> {
  for (let asked = 0; asked < MAX_ASKINGS; asked++) {
    keyboard.show(question);
    const line = await readLine(keyboard);
    if (line === undefined) return atEnd;
    const answer = read(line.trim());
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function openKeyboard(useTerminal: boolean): Keyboard | undefined {
  try {
    return new Keyboard(useTerminal);
  } catch {
    report(`No answer: ${useTerminal ? 'there is no terminal' : 'stdin cannot be read'}\n`);
    return undefined;
  }
}
