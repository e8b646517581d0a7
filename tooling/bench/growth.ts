// Measures at one size and at ten times that, and prints what grows faster than its job needs: growth [REGEX]
// With REGEX it prints every row that it measures.
import { rmSync } from 'node:fs';
import { CALLS, type Call } from './calls.ts';
import { type Cost, costOf } from './memory.ts';
import { KINDS, type Kind, OUTPUT_FILE, type Reader, readers } from './readers.ts';
import { sample, scratchPath } from './samples.ts';

/** What ten times the input did to one piece of work. */
interface Growth {
  work: string;
  /** For the larger input. */
  cpuMs: number;
  ratio: number;
  /** How much more it held, if it should have streamed. */
  heldBytes?: number;
  /** Its message, if it would not take the larger input. */
  refusal?: string;
}

const SMALL_BYTES = 1e6;

/** Linear work gives 10, a sort about 12, and quadratic work 100. The rest is room for caches and the collector. */
const MAX_RATIO = 25;
const MAX_HELD_BYTES = 1e6;

/** Long enough for a command that ignored a full pipe to pile up its output. */
const SLOW_PIPE = '| { sleep 0.3; cat; }';

function ofReader({ words, input, holdsAll }: Reader, shape: keyof Kind): Growth {
  const mustStream = shape === 'lines' && !holdsAll;
  const cost = (size: number, pipe = ''): Cost => {
    rmSync(scratchPath(OUTPUT_FILE), { force: true });
    return costOf(words, `<${sample(`${input}-${shape}-${size}`, () => [KINDS[input][shape](size)])} ${pipe}`);
  };
  const [small, large] = [cost(SMALL_BYTES), cost(10 * SMALL_BYTES, mustStream ? SLOW_PIPE : '')];
  return {
    work: `${words[0]}, ${shape === 'lines' ? 'short lines' : 'one line'}`,
    cpuMs: large.cpuMs,
    ratio: large.cpuMs / small.cpuMs,
    ...(mustStream && { heldBytes: large.heldBytes - small.heldBytes }),
    ...(large.status !== 0 && large.stderr && { refusal: large.stderr.trim().slice(0, 100) }),
  };
}

function ofCall({ work, size, prepare }: Call): Growth {
  const cpuMs = (scale: number): number => {
    const call = prepare(scale * size);
    const before = process.cpuUsage();
    call();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  // The best of three leaves out the compiler's warming, and the garbage of the call before.
  const best = (scale: number) => Math.min(cpuMs(scale), cpuMs(scale), cpuMs(scale));
  const [small, large] = [best(1), best(10)];
  return { work, cpuMs: large, ratio: large / small };
}

const isTooFast = ({ ratio, heldBytes = 0 }: Growth): boolean => !(ratio <= MAX_RATIO && heldBytes <= MAX_HELD_BYTES);
const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

function report(growth: Growth): Growth {
  const { work, cpuMs, ratio, heldBytes, refusal = '' } = growth;
  if (filter !== undefined || isTooFast(growth)) {
    const held = heldBytes === undefined ? '' : `holds ${kilobytes(heldBytes)} more`;
    const cells = [work.padEnd(44), `${Math.round(cpuMs)} ms`.padStart(9), `× ${ratio.toFixed(1)}`.padEnd(7), held];
    console.log(isTooFast(growth) ? 'FAIL' : 'ok  ', ...cells, refusal);
  }
  return growth;
}

function worst(rows: Growth[], measure: (row: Growth) => number, show: (value: number) => string): string {
  const top = rows.toSorted((a, b) => measure(b) - measure(a)).slice(0, 3);
  return top.map((row) => `${show(measure(row))} (${row.work})`).join('; ') || 'none';
}

const filter = process.argv[2];
const wanted = new RegExp(filter ?? '');
const commands = readers().filter(({ words }) => wanted.test(words.join(' ')));
const runs = commands.flatMap((reader) => [report(ofReader(reader, 'lines')), report(ofReader(reader, 'line'))]);
const calls = CALLS.filter(({ work }) => wanted.test(work)).map((call) => report(ofCall(call)));
const streams = runs.filter(({ heldBytes }) => heldBytes !== undefined);
const failures = [...runs, ...calls].filter(isTooFast);
const steepest = (rows: Growth[]) =>
  worst(
    rows,
    ({ ratio }) => ratio,
    (ratio) => `× ${ratio.toFixed(1)}`,
  );

console.log(`
${commands.length} commands on ${SMALL_BYTES / 1e6} MB and on ten times that, as short lines and as one line. \
Of these ${runs.length} pairs, ${runs.filter(({ refusal }) => refusal).length} end in a refusal.
  Most growth in processor time: ${steepest(runs)}
  Most growth in memory held, of the ${streams.length} that stream: ${worst(streams, ({ heldBytes = 0 }) => heldBytes, kilobytes)}
${calls.length} calls of functions.
  Most growth in processor time: ${steepest(calls)}
${failures.length} grew too fast.`);
process.exitCode = failures.length > 0 ? 1 : 0;
