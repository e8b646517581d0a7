import { codeAt, EDGE, unitsOf } from '../character.ts';
import type { Step } from './program.ts';
import { isWord } from './set.ts';
import { advance, type Thread } from './simulation.ts';

/** The threads that are alive after some text. */
interface State {
  threads: Thread[];
  /** The code point last read, or another that no assertion can tell from it. */
  before: number;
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

/**
 * Tells whether a program matches anywhere in a text, with one look-up for each character. It is a deterministic
 * automaton whose states are made as texts call for them, and are all forgotten when there are too many.
 */
export class Automaton {
  readonly #start: Thread;
  readonly #anchored: boolean;
  #states: State[] = [];
  #rows = new Map<string, number>();
  #table = new Int32Array(0);
  #used = 0;

  constructor(program: Step, anchored: boolean) {
    this.#start = { step: program, slots: [] };
    this.#anchored = anchored;
    this.#forget();
  }

  test(text: string): boolean {
    let table = this.#table;
    let row = 0;
    for (let at = 0; at < text.length; ) {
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

  #move(row: number, code: number): number {
    const { threads, before, moves } = this.#states[row / COLUMNS] as State;
    const known = moves.get(code);
    if (known !== undefined) return known;

    const full = ++this.#used > CAPACITY;
    if (full) this.#forget();
    const { survivors, match } = advance(threads, { at: 0, before, after: code, code });
    const ended = code === EDGE || (this.#anchored && survivors.length === 0);
    const move = match ? MATCH : ended ? FAILURE : this.#rowOf(survivors, code);
    if (full) return move;
    if (code >= 0 && code < COLUMNS) this.#table[row + code] = move;
    else moves.set(code, move);
    return move;
  }

  #rowOf(survivors: (Thread & { id: number })[], before: number): number {
    const key = `${isWord(before)} ${Int32Array.from(survivors, ({ id }) => id).sort()}`;
    const row = this.#rows.get(key) ?? this.#add(survivors, before);
    this.#rows.set(key, row);
    return row;
  }

  /** Adds a state, in which a new match may begin as well. */
  #add(threads: readonly Thread[], before: number): number {
    const row = this.#states.length * COLUMNS;
    this.#states.push({ threads: [...threads, this.#start], before, moves: new Map() });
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
    this.#table.fill(UNKNOWN);
    this.#used = 0;
    this.#add([], EDGE);
  }
}
