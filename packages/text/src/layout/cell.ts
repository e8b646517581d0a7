import { eastAsianWidth } from 'get-east-asian-width';
import { sequenceEnd } from './escape.ts';

/** What layout never splits: a grapheme cluster, a control character or an escape sequence. */
export interface Cell {
  /** In UTF-16 units. */
  length: number;
  columns: number;
}

const TAB_STOP = 8;
const TAB = 0x09;
const ESCAPE = 0x1b;
const SPACE = 0x20;
const DELETE = 0x7f;
const FIRST_LETTER = 0xc0;
const FIRST_MARK = 0x300;

/** Checking a literal with Unicode properties takes milliseconds as its file loads, even if it is never used. */
function lazyPattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, 'u'));
}

/**
 * Every character that can share a cluster with a plain neighbour, and some that cannot: marks, joiners, skin tones,
 * halves of flags, Hangul jamo, and the letters that attach to what is before or after them.
 */
const joining = /* @__PURE__ */ lazyPattern(
  '[\\p{M}\\p{Grapheme_Extend}\\p{Cf}\\p{Emoji_Modifier}\\p{RI}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{11000}-\u{11fff}\u{16d40}-\u{16d7f}]',
);

const visible = /* @__PURE__ */ lazyPattern('[^\\p{Cc}\\p{Cf}\\p{M}]');

/** A flag, a keycap, or a narrow symbol that what follows it turns into an emoji. Other emoji are East Asian Wide. */
const emojiSequence = /* @__PURE__ */ lazyPattern(
  '^(?:\\p{RI}{2}|\\p{Emoji}[\ufe0f\u20e3\\p{Emoji_Modifier}]|\\p{Extended_Pictographic}\u200d\\p{Extended_Pictographic})',
);

/** `Intl.Segmenter` takes time in proportion to all of its text at each step, so it is shown this much at first. */
const WINDOW = 32;
const MAX_REMEMBERED = 4096;

/** What is known of each code point: nothing yet, one more than its columns, or `JOINS`. */
let kinds: Uint8Array | undefined;
const JOINS = 4;

/** Making one takes as long as starting a command, and most text never needs it. */
let segmenter: Intl.Segmenter | undefined;

/** The first cluster of each text that the segmenter has been asked about lately. */
const remembered = /* @__PURE__ */ new Map<string, Cell>();

/** The cell that starts at `at`, when the line has reached `column`. */
export function cellAt(text: string, at: number, column: number): Cell {
  const code = text.codePointAt(at) as number;
  if (code === TAB) return { length: 1, columns: TAB_STOP - (column % TAB_STOP) };
  if (code < SPACE) return { length: code === ESCAPE ? sequenceEnd(text, at) - at : 1, columns: 0 };
  const length = code > 0xffff ? 2 : 1;
  const kind = kindOf(code);
  return kind === JOINS || joinsAt(text, at + length) ? clusterAt(text, at) : { length, columns: kind - 1 };
}

function kindOf(code: number): number {
  if (code < DELETE) return code < SPACE ? 1 : 2;
  // The patterns take milliseconds to compile, and Latin letters have no need of them.
  if (code >= FIRST_LETTER && code < FIRST_MARK) return 2;
  kinds ??= new Uint8Array(0x110000);
  if (kinds[code] === 0) {
    const character = String.fromCodePoint(code);
    kinds[code] = joining().test(character) ? JOINS : columnsOf(character) + 1;
  }
  return kinds[code] as number;
}

function joinsAt(text: string, at: number): boolean {
  return at < text.length && kindOf(text.codePointAt(at) as number) === JOINS;
}

function clusterAt(text: string, at: number): Cell {
  for (let size = WINDOW; ; size *= 2) {
    // Two plain characters in a row are never in one cluster.
    let end = at;
    let isSettled = false;
    while (!isSettled && end < at + size) {
      const code = text.codePointAt(end) as number;
      end += code > 0xffff ? 2 : 1;
      isSettled = end >= text.length || (kindOf(code) !== JOINS && !joinsAt(text, end));
    }
    const cell = firstCluster(text.slice(at, end));
    if (isSettled || at + cell.length < end) return cell;
  }
}

function firstCluster(text: string): Cell {
  let cell = remembered.get(text);
  if (cell) return cell;
  segmenter ??= new Intl.Segmenter();
  const { segment } = segmenter.segment(text).containing(0) as Intl.SegmentData;
  cell = { length: segment.length, columns: emojiSequence().test(segment) ? 2 : columnsOf(segment) };
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  if (text.length <= WINDOW) remembered.set(text, cell);
  return cell;
}

function columnsOf(cluster: string): number {
  const base = visible().exec(cluster)?.[0].codePointAt(0);
  return base === undefined ? 0 : eastAsianWidth(base);
}
