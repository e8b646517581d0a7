import { codeAt, codeBefore, EDGE, unitsOf } from '../character.ts';
import type { Step } from './program.ts';
import { isWord } from './set.ts';
import { advance, type Thread } from './simulation.ts';

/** The threads that are alive after some text. */
interface State {
  threads: Thread[];
  /** The code point last read, or another that no assertion can tell from it. */
  before: number;
  /** Whether a match ended just ahead of that code point. */
  isPastMatch: boolean;
  /** Where each code point that is not in the table leads, `EDGE` included. */
  moves: Map<number, number>;
}

/** The table has a row for each state and a column for each ASCII character. A move is the offset of a row, or these. */
const COLUMNS = 0x80;
const UNKNOWN = 0;
const MATCH = -1;
const FAILURE = -2;

/** How much is remembered, in units of a thread or a move: a few megabytes. A row of the table counts for several. */
const CAPACITY = 100_000;
const STATE_COST = 32;

/** What is looked for: a match anywhere, or one at the start of the text, by `test`; or the longest, by `longest`. */
type Goal = 'anywhere' | 'start' | 'longest';

/**
 * Runs a program with one look-up for each character. It is a deterministic automaton whose states are made as texts
 * call for them, and are all forgotten when there are too many.
 */
export class Automaton {
  /** Where the last call of `longest` stopped reading. */
  reached = 0;
  readonly #start: Thread & { id: number };
  readonly #goal: Goal;
  #states: State[] = [];
  #rows = new Map<string, number>();
  /** The row in which a match begins after each code point. */
  #entries = new Map<number, number>();
  #table = new Int32Array(0);
  #used = 0;

  constructor(program: Step, goal: Goal) {
    this.#start = { step: program, slots: [], id: -1 };
    this.#goal = goal;
    this.#forget();
  }

  /** What comes before `from` is not seen, so that may be above 0 only if the pattern begins with a character. */
  test(text: string, from: number): boolean {
    let table = this.#table;
    let row = 0;
    for (let at = from; at < text.length; ) {
      const unit = text.charCodeAt(at);
      const known = unit < COLUMNS ? (table[row + unit] as number) : UNKNOWN;
      if (known > 0) {
        row = known;
        at++;
        continue;
      }
      const code = codeAt(text, at);
      row = known || this.#move(row, code);
      if (row < 0) return row === MATCH;
      table = this.#table;
      at += unitsOf(code);
    }
    return this.#move(row, EDGE) === MATCH;
  }

  /** The end of the longest match that begins at an offset, or -1. */
  longest(text: string, start: number): number {
    let end = -1;
    let row = start === 0 ? 0 : this.#entryAfter(codeBefore(text, start));
    for (let at = start; ; ) {
      const code = codeAt(text, at);
      row = (code >= 0 && code < COLUMNS && this.#table[row + code]) || this.#move(row, code);
      if (row < 0) {
        this.reached = at;
        return row === MATCH ? at : end;
      }
      if ((this.#states[row / COLUMNS] as State).isPastMatch) end = at;
      at += unitsOf(code);
    }
  }

  #entryAfter(before: number): number {
    let row = this.#entries.get(before);
    if (row === undefined) {
      row = this.#rowOf([this.#start], before, false);
      this.#entries.set(before, row);
      this.#used++;
    }
    return row;
  }

  #move(row: number, code: number): number {
    const { threads, before, moves } = this.#states[row / COLUMNS] as State;
    const known = moves.get(code);
    if (known !== undefined) return known;

    const full = ++this.#used > CAPACITY;
    if (full) this.#forget();
    const { survivors, match } = advance(threads, { at: 0, before, after: code, code });
    const isSettled = match !== undefined && this.#goal !== 'longest';
    const ended = isSettled || code === EDGE || (this.#goal !== 'anywhere' && survivors.length === 0);
    const move = ended ? (match ? MATCH : FAILURE) : this.#rowOf(survivors, code, match !== undefined);
    if (full) return move;
    if (code >= 0 && code < COLUMNS) this.#table[row + code] = move;
    else moves.set(code, move);
    return move;
  }

  #rowOf(survivors: (Thread & { id: number })[], before: number, isPastMatch: boolean): number {
    const key = `${isWord(before)} ${isPastMatch} ${Int32Array.from(survivors, ({ id }) => id).sort()}`;
    const row = this.#rows.get(key) ?? this.#add(survivors, before, isPastMatch);
    this.#rows.set(key, row);
    return row;
  }

  #add(alive: Thread[], before: number, isPastMatch: boolean): number {
    const threads = this.#goal === 'anywhere' ? [...alive, this.#start] : alive;
    const row = this.#states.length * COLUMNS;
    this.#states.push({ threads, before, isPastMatch, moves: new Map() });
    this.#used += STATE_COST + threads.length;
    if (row === this.#table.length) {
      const table = new Int32Array(2 * row + COLUMNS);
      table.set(this.#table);
      this.#table = table;
    }
    return row;
  }

  /** Leaves only row 0, the start of a text, to which no move leads. */
  #forget(): void {
    this.#states = [];
    this.#rows.clear();
    this.#entries.clear();
    this.#table.fill(UNKNOWN);
    this.#used = 0;
    this.#add([this.#start], EDGE, false);
  }
}
