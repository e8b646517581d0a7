const MAX_PATTERNS = 10_000;

/** The patterns that the `{a,b}` lists of one stand for. Backslashes stay, for the glob to read. */
export function alternatives(pattern: string): string[] {
  const [done, pending] = [[] as string[], [pattern]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const marks = firstList(next);
    if (marks) pending.push(...expanded(next, marks));
    else done.push(next);
    if (done.length + pending.length > MAX_PATTERNS) {
      throw new RangeError(`Cannot read a glob: its braces must make at most ${MAX_PATTERNS} patterns`);
    }
  }
  return done;
}

/** The pattern with each item of one list in the place of that list. */
function expanded(pattern: string, marks: readonly number[]): string[] {
  const [before, after] = [pattern.slice(0, marks[0]), pattern.slice((marks.at(-1) as number) + 1)];
  return marks.slice(0, -1).map((mark, at) => before + pattern.slice(mark + 1, marks[at + 1]) + after);
}

/** Where the braces and the commas are of the first list to close. Braces with no comma are no list. */
function firstList(pattern: string): number[] | undefined {
  const open: number[][] = [];
  for (const { 0: token, index } of pattern.matchAll(/\\.|[{,}]/gs)) {
    if (token === '{') open.push([index]);
    if (token === ',') open.at(-1)?.push(index);
    const marks = token === '}' ? open.pop() : undefined;
    if (marks && marks.length > 1) return [...marks, index];
  }
  return undefined;
}
