/**
 * Where groups matched: group N starts at slot 2N and ends at slot 2N + 1, or both are -1. Group 0 is the whole match.
 * A second half holds the same as they were when a group last closed.
 */
export type Slots = readonly number[];

export function emptySlots(groups: number): Slots {
  return new Array<number>(4 * (groups + 1)).fill(-1);
}

/**
 * Notes that a group opens or closes. The `spare` round of a repeat is the first beyond those that it requires: as in
 * glibc, if that is empty, the groups of the round before stand.
 */
export function record(slots: Slots, { slot, spare }: { slot: number; spare: boolean }, at: number): Slots {
  const half = slots.length / 2;
  const changed = slots.with(slot, at);
  if (slot % 2 === 0) return changed;
  return spare && slots[slot - 1] === at ? changed.copyWithin(slot - 1, half + slot - 1) : changed.copyWithin(half, 0);
}
