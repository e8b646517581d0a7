import { codeAt, unitsOf } from '../character.ts';
import { occurrences, type Span } from '../search.ts';
import { Automaton } from './automaton.ts';
import { backtracker } from './backtracker.ts';
import { assemble, type Step } from './program.ts';
import { sweep } from './simulation.ts';
import type { Slots } from './slots.ts';
import { checkLimits, isAnchored, literalOf, partsOf, prefixOf, requiredOf, type Tree } from './tree.ts';

/** How many times over a text may be read in trying each place in turn, before one slower pass takes over. */
const MAX_READINGS = 16;

/** Finds leftmost, longest matches, in time that is linear in the text unless the pattern has back-references. */
export class Matcher {
  readonly literal: string | undefined;
  readonly required: string;
  readonly #prefix: string;
  readonly #tree: Tree;
  readonly #source: string;
  readonly #groups: number;
  readonly #hasReferences: boolean;
  readonly #endsAtEnd: boolean;
  // Each of these is made when it is first needed.
  readonly #programs: { forward?: Step; backward?: Step } = {};
  #tester: Automaton | undefined;
  #extender: Automaton | undefined;

  constructor(tree: Tree, source: string) {
    checkLimits(tree, source);
    const parts = partsOf(tree);
    this.literal = literalOf(tree);
    this.required = requiredOf(tree);
    this.#prefix = prefixOf(tree);
    this.#tree = tree;
    this.#source = source;
    this.#groups = parts.filter(({ kind }) => kind === 'group').length;
    this.#hasReferences = parts.some(({ kind }) => kind === 'reference');
    this.#endsAtEnd = isAnchored(tree, 'end') && !isAnchored(tree, 'start');
  }

  test(text: string): boolean {
    const from = text.indexOf(this.#prefix);
    if (from < 0 || (this.required !== this.#prefix && !text.includes(this.required))) return false;
    if (this.literal !== undefined) return true;
    if (this.#hasReferences) return !this.spans(text).next().done;
    this.#tester ??= new Automaton(assemble(this.#tree), isAnchored(this.#tree, 'start') ? 'start' : 'anywhere');
    return this.#tester.test(text, from);
  }

  /** Each match from left to right, less any empty one that comes straight after another. */
  *spans(text: string): Generator<Span, void> {
    if (this.literal) return yield* occurrences(text, this.literal);
    if (!(this.#hasReferences || this.#endsAtEnd ? text.includes(this.required) : this.test(text))) return;
    const endAt = this.#ends(text);
    for (let at = 0, last = -1; at <= text.length; ) {
      const end = endAt(at);
      if (end >= at && end > last) {
        yield [at, end];
        last = end;
      }
      at = end > at ? end : at + unitsOf(codeAt(text, at));
    }
  }

  /** The text of the first match and of each of its groups. */
  captures(text: string): string[] | undefined {
    const [span] = this.spans(text);
    if (!span) return undefined;
    const slots = this.#slotsOf(text, span).with(1, span[1]);
    return Array.from({ length: this.#groups + 1 }, (_, group) => text.slice(slots[2 * group], slots[2 * group + 1]));
  }

  /** Each match that touches one end of the text, the shortest first. The pattern must have no back-references. */
  *affixes(text: string, side: 'start' | 'end'): Generator<Span> {
    const backward = side === 'end';
    const from = backward ? text.length : 0;
    for (const [at] of sweep(this.#program(backward), text, { from, backward, anchored: true, groups: this.#groups })) {
      yield backward ? [at, from] : [from, at];
    }
  }

  /** Makes the function that gives the end of the longest match at an offset, or -1. */
  #ends(text: string): (start: number) => number {
    if (this.#hasReferences) {
      const matchAt = this.#backtracker(text);
      return (start) => matchAt(start)?.[1] ?? -1;
    }
    this.#extender ??= new Automaton(assemble(this.#tree), 'longest');
    const extender = this.#extender;
    // Reading on from each place is quickest, but can be quadratic, as for `a|a*b` on `aaa`.
    let allowance = this.#endsAtEnd ? -1 : MAX_READINGS * text.length;
    let ends: Int32Array | undefined;
    return (start) => {
      if (allowance < 0) {
        ends ??= this.#allEnds(text);
        return ends[start] ?? -1;
      }
      const end = extender.longest(text, start);
      allowance -= extender.reached - start;
      return end;
    };
  }

  /** The end of the longest match at each offset, from one pass that sets out from the right. */
  #allEnds(text: string): Int32Array {
    const ends = new Int32Array(text.length + 1).fill(-1);
    const fromRight = { from: text.length, backward: true, anchored: this.#endsAtEnd };
    for (const [start, slots] of sweep(this.#program(true), text, fromRight)) ends[start] = slots[0] ?? -1;
    return ends;
  }

  #slotsOf(text: string, [start, end]: Span): Slots {
    if (this.#hasReferences) return this.#backtracker(text)(start) as Slots;
    let found: Slots = [];
    for (const [at, slots] of sweep(this.#program(false), text, {
      from: start,
      anchored: true,
      groups: this.#groups,
    })) {
      found = slots;
      if (at === end) break;
    }
    return found;
  }

  #backtracker(text: string): (start: number) => Slots | undefined {
    return backtracker(this.#program(false), this.#groups, this.#source, text);
  }

  #program(backward: boolean): Step {
    const direction = backward ? 'backward' : 'forward';
    this.#programs[direction] ??= assemble(this.#tree, { backward, groups: !backward });
    return this.#programs[direction];
  }
}
