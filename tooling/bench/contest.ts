import { deepStrictEqual } from 'node:assert';

/** One way to do a piece of work. It gives its answer, which must equal the other side's. */
type Side = () => unknown;

interface Sides {
  ours: Side;
  theirs: Side;
  /** For a target that is out of reach: only the steps that we cannot do without. */
  floor?: Side | undefined;
}

/** A piece of work that we and a peer both do. */
export interface Contest {
  work: string;
  peer: string;
  /** The most that our time may be, as a multiple of the peer's. */
  target: number;
  rounds: number;
  /** How many times one round does the work, so that the time of one can be shown. */
  repeats?: number;
  /** Makes the input, which is not timed. */
  prepare(): Promise<Sides> | Sides;
}

/** What a side gives in place of an answer when only it can tell how long the work itself took. */
export class OwnTime {
  readonly #ms: number;

  constructor(ms: number) {
    this.#ms = ms;
  }

  get ms(): number {
    return this.#ms;
  }
}

export interface Result {
  oursMs: number;
  theirsMs: number;
  floorMs?: number;
}

/** The median time of each side. They take turns, so that whatever else the machine does slows all alike. */
export async function run({ work, rounds, repeats = 1, prepare }: Omit<Contest, 'peer' | 'target'>): Promise<Result> {
  const { ours, theirs, floor } = await prepare();
  // This round also warms the caches and the compiler.
  deepStrictEqual(await ours(), await theirs(), `The answers differ for ${work}`);
  const [oursMs, theirsMs, floorMs]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < rounds; round++) {
    oursMs.push(await time(ours));
    theirsMs.push(await time(theirs));
    if (floor) floorMs.push(await time(floor));
  }
  const ofOne = (times: number[]) => median(times) / repeats;
  return { oursMs: ofOne(oursMs), theirsMs: ofOne(theirsMs), ...(floor && { floorMs: ofOne(floorMs) }) };
}

async function time(side: Side): Promise<number> {
  const start = performance.now();
  const answer = await side();
  return answer instanceof OwnTime ? answer.ms : performance.now() - start;
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] as number;
}
