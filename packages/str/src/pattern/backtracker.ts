import { codeAt, codeBefore, EDGE, splitsPair, unitsOf } from '../character.ts';
import type { Step } from './program.ts';
import { emptySlots, record, type Slots } from './slots.ts';

/** The forks that were passed since a character was last read, the latest first. */
interface Trail {
  fork: Step;
  earlier: Trail | undefined;
}

/** A way that is still to be tried. */
interface Attempt {
  step: Step;
  at: number;
  slots: Slots;
  trail: Trail | undefined;
}

const BASE_STEPS = 10_000_000;
const STEPS_PER_CHARACTER = 100;
const MAX_PENDING = 1_000_000;

/**
 * Makes the function that gives the longest match at an offset of `text`, its end in slot 1. It tries each way in
 * turn, since with back-references two threads that meet are not alike; so the steps spent on one text are limited.
 */
export function backtracker(
  program: Step,
  groups: number,
  source: string,
  text: string,
): (start: number) => Slots | undefined {
  const unset = emptySlots(groups);
  let stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * text.length;

  /** Follows one way until it fails or matches, and leaves in `pending` the turnings that it did not take. */
  const follow = ({ step, at, slots, trail }: Attempt, pending: Attempt[]): Slots | undefined => {
    for (; step.op !== 'match'; step = step.next) {
      if (--stepsLeft < 0 || pending.length > MAX_PENDING) {
        throw new RangeError(
          `Cannot match a pattern: its back-references take too many steps on this text, got ${JSON.stringify(source)}`,
        );
      }
      const from = at;
      if (step.op === 'fork') {
        for (let passed = trail; passed; passed = passed.earlier, stepsLeft--) if (passed.fork === step) return;
        trail = { fork: step, earlier: trail };
        pending.push({ step: step.other, at, slots, trail });
      } else if (step.op === 'read') {
        const code = codeAt(text, at);
        if (code === EDGE || !step.has(code)) return;
        at += unitsOf(code);
      } else if (step.op === 'assert') {
        if (!step.holds(codeBefore(text, at), codeAt(text, at))) return;
      } else if (step.op === 'save') {
        slots = record(slots, step, at);
        stepsLeft -= groups;
      } else {
        const [start = -1, end = -1] = [slots[step.slot], slots[step.slot + 1]];
        if (end < 0) return;
        for (let copied = start; copied < end; copied++, stepsLeft--) if (text[copied] !== text[at++]) return;
        if (splitsPair(text, at)) return;
      }
      if (at > from) trail = undefined;
    }
    return slots.with(1, at);
  };

  return (start) => {
    const pending: Attempt[] = [{ step: program, at: start, slots: unset.with(0, start), trail: undefined }];
    let best: Slots | undefined;
    for (let attempt = pending.pop(); attempt && best?.[1] !== text.length; attempt = pending.pop()) {
      const match = follow(attempt, pending);
      if ((match?.[1] ?? -1) > (best?.[1] ?? -1)) best = match;
    }
    return best;
  };
}
