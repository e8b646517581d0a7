import { codeAt, codeBefore, EDGE, unitsOf } from '../character.ts';
import type { Step } from './program.ts';
import { emptySlots, record, type Slots } from './slots.ts';

/** One of the ways through a program that are followed side by side. */
export interface Thread {
  step: Step;
  slots: Slots;
}

/** A place in the text, the code points on either side, and which of them is to be read. */
interface Place {
  at: number;
  before: number;
  after: number;
  code: number;
}

interface Sweep {
  from: number;
  backward?: boolean;
  /** Whether a match must begin at `from`. */
  anchored?: boolean;
  groups?: number;
}

let round = 0;

/**
 * Takes threads over one character, and tells the first that is a match before it. Of two that meet only the earlier
 * goes on, which keeps the order of preference and bounds the work by the size of the program.
 */
export function advance(threads: readonly Thread[], { at, before, after, code }: Place) {
  const mark = ++round;
  const forks: Thread[] = [];
  const survivors: (Thread & { id: number })[] = [];
  let match: Slots | undefined;
  for (let taken = 0, thread = threads[0]; thread; thread = forks.pop() ?? threads[++taken]) {
    for (let { step, slots } = thread; step.mark !== mark; step = step.next) {
      step.mark = mark;
      if (step.op === 'fork') {
        forks.push({ step: step.other, slots });
      } else if (step.op === 'read') {
        if (code !== EDGE && step.has(code)) survivors.push({ step: step.next, slots, id: step.id });
        break;
      } else if (step.op === 'match') {
        match = slots;
        break;
      } else if (step.op === 'assert') {
        if (!step.holds(before, after)) break;
      } else if (step.op === 'save') {
        slots = record(slots, step, at);
      }
    }
  }
  return { survivors, match };
}

/** Passes over a text once, and gives each place where a match ends with the slots of the one that set out first. */
export function* sweep(
  program: Step,
  text: string,
  { from, backward = false, anchored = false, groups = 0 }: Sweep,
): Generator<[at: number, slots: Slots]> {
  const unset = emptySlots(groups);
  let threads: Thread[] = [];
  for (let at = from; ; ) {
    if (!anchored || at === from) threads.push({ step: program, slots: groups === 0 ? [at, -1] : unset.with(0, at) });
    const before = codeBefore(text, at);
    const after = codeAt(text, at);
    const code = backward ? before : after;
    const { survivors, match } = advance(threads, { at, before, after, code });
    if (match) yield [at, match];
    if (code === EDGE || (anchored && survivors.length === 0)) return;
    threads = survivors;
    at += backward ? -unitsOf(code) : unitsOf(code);
  }
}
