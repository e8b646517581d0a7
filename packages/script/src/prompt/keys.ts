import { fromBytes } from '@shellac/path';
import type { Keyboard } from './keyboard.ts';

const MAX_LINE_BYTES = 64 * 1024;
const MAX_SEQUENCE_LENGTH = 32;

/** The bytes of one key come together, and a person takes longer to press the next. */
const SAME_KEY_MS = 50;

const LINE_FEED = 0x0a;
const ESCAPE = '\x1b';
const CTRL_D = '\x04';
const CTRL_U = '\x15';
const BACKSPACES = ['\x7f', '\b'];

/** A line without its LF or CRLF. An unterminated one counts only at the end of the input. */
export async function readLine(keyboard: Keyboard): Promise<string | undefined> {
  const bytes: number[] = [];
  for (let byte = await keyboard.read(); byte !== LINE_FEED; byte = await keyboard.read()) {
    if (byte === undefined && bytes.length === 0) return undefined;
    if (byte === undefined) break;
    checkLength(bytes.push(byte));
  }
  return fromBytes(Buffer.from(bytes)).replace(/\r$/, '');
}

/** A code point, or from a terminal in raw mode, the whole of a key's escape sequence. Enter is the empty string. */
export async function readKey(keyboard: Keyboard): Promise<string | undefined> {
  const key = await readCharacter(keyboard);
  if (key === '\r' && !keyboard.isTerminal) await keyboard.read(SAME_KEY_MS);
  if (key === '\r' || key === '\n') return '';
  if (!keyboard.isTerminal) return key;
  return key === CTRL_D ? undefined : key === ESCAPE ? readSequence(keyboard) : key;
}

/** A line from a terminal in raw mode, which shows `mask` for each character. */
export async function readMasked(keyboard: Keyboard, mask = '*'): Promise<string | undefined> {
  const typed: string[] = [];
  for (let key = await readCharacter(keyboard); key !== '\r' && key !== '\n'; key = await readCharacter(keyboard)) {
    if (key === undefined || (key === CTRL_D && typed.length === 0)) return undefined;
    if (key === CTRL_U || BACKSPACES.includes(key)) {
      keyboard.show('\b \b'.repeat(typed.splice(key === CTRL_U ? 0 : -1).length * mask.length));
    } else if (key !== CTRL_D) {
      checkLength(typed.push(key));
      keyboard.show(mask);
    }
  }
  keyboard.show('\n');
  return typed.join('');
}

async function readCharacter(keyboard: Keyboard, waitMs?: number): Promise<string | undefined> {
  const first = await keyboard.read(waitMs);
  if (first === undefined) return undefined;
  const length = first < 0xc2 || first > 0xf4 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  const bytes = [first];
  while (bytes.length < length) {
    const next = await keyboard.read(keyboard.isTerminal ? SAME_KEY_MS : undefined);
    if (next === undefined) break;
    bytes.push(next);
  }
  return fromBytes(Buffer.from(bytes));
}

async function readSequence(keyboard: Keyboard): Promise<string> {
  let sequence = ESCAPE;
  // The Linux console's function keys have a second bracket.
  while (/^\x1b+(O|\[\[|\[[ -?]*)?$/.test(sequence) && sequence.length < MAX_SEQUENCE_LENGTH) {
    const next = await readCharacter(keyboard, SAME_KEY_MS);
    if (next === undefined) break;
    sequence += next;
  }
  return sequence;
}

function checkLength(length: number): void {
  if (length <= MAX_LINE_BYTES) return;
  throw new RangeError(`Cannot read an answer: it is longer than the limit of ${MAX_LINE_BYTES >> 10} KiB`);
}
