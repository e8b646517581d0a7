// Myers's search for the shortest edit. The `diff` package has it too, but there it can only take quadratic time or
// give up.

/** After this many differences the search settles for its best path so far, which keeps its time linear. */
const MAX_EDITS = 512;

/** V8 hashes a longer string by its length alone, which makes a `Map` of such lines quadratic. */
const MAX_KEY_LENGTH = 16_000;

/** For each old line, the index of the new line that it stays as, or -1 if it goes. Those indexes ascend. */
export function align(oldLines: readonly string[], newLines: readonly string[]): Int32Array {
  const ids = new Map<string, number>();
  const idOf = (line: string): number => {
    const key = line.length > MAX_KEY_LENGTH ? digest(line) : line;
    return ids.get(key) ?? ids.set(key, ids.size).size - 1;
  };
  const [oldIds, newIds] = [oldLines.map(idOf), newLines.map(idOf)];

  // A line that only one side has cannot stay, and most changed lines are such.
  const shared = (ours: number[], theirs: number[]): number[] => {
    const isTheirs = new Uint8Array(ids.size);
    for (const id of theirs) isTheirs[id] = 1;
    return [...ours.keys()].filter((at) => isTheirs[ours[at] as number]);
  };
  const [oldAt, newAt] = [shared(oldIds, newIds), shared(newIds, oldIds)];
  const a = Int32Array.from(oldAt, (at) => oldIds[at] as number);
  const b = Int32Array.from(newAt, (at) => newIds[at] as number);

  const partners = new Int32Array(oldLines.length).fill(-1);
  for (let [x, y] = [0, 0]; x < a.length && y < b.length; ) {
    const [across, down] = search(a.subarray(x), b.subarray(y), (i, j) => {
      partners[oldAt[x + i] as number] = newAt[y + j] as number;
    });
    [x, y] = [x + across, y + down];
  }
  return partners;
}

/** Pairs equal items up to the end of both lists, or as far as it gets, and tells how many of each it has passed. */
function search(a: Int32Array, b: Int32Array, pair: (x: number, y: number) => void): [x: number, y: number] {
  // `rounds[edits][inserted]` is how far into `a` a path gets with so many edits, of which so many are insertions.
  const rounds: Int32Array[] = [];
  let best = { edits: 0, inserted: 0, passed: -1 };
  for (let edits = 0; edits <= MAX_EDITS && best.passed < a.length + b.length; edits++) {
    const reach = new Int32Array(edits + 1).fill(-1);
    const last = rounds[edits - 1];
    for (let inserted = 0; inserted <= edits; inserted++) {
      let x = last ? startAfter(last, inserted) : 0;
      let y = x + 2 * inserted - edits;
      if (x < 0 || x > a.length || y > b.length) continue;
      for (; x < a.length && y < b.length && a[x] === b[y]; x++) y++;
      reach[inserted] = x;
      if (x + y > best.passed) best = { edits, inserted, passed: x + y };
    }
    rounds.push(reach);
  }

  const end = rounds[best.edits]?.[best.inserted] as number;
  for (let { edits, inserted } = best; edits >= 0; edits--) {
    const last = rounds[edits - 1];
    const start = last ? startAfter(last, inserted) : 0;
    for (let x = start; x < (rounds[edits]?.[inserted] as number); x++) pair(x, x + 2 * inserted - edits);
    if (last?.[inserted - 1] === start) inserted--;
  }
  return [end, best.passed - end];
}

/** Where one more edit leads, be it an insertion or a deletion, or -1 if neither can. */
function startAfter(last: Int32Array, inserted: number): number {
  const byInsertion = inserted > 0 ? (last[inserted - 1] as number) : -1;
  const beforeDeletion = inserted < last.length ? (last[inserted] as number) : -1;
  return beforeDeletion < 0 ? byInsertion : Math.max(byInsertion, beforeDeletion + 1);
}

/** No line starts with an LF and goes on, so none can be taken for a digest. */
function digest(line: string): string {
  return `\n${process.getBuiltinModule('node:crypto').hash('sha256', Buffer.from(line, 'utf16le'))}`;
}
