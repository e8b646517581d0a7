// Runs shellac and its peers side by side, and prints tables in Markdown: bench [REGEX]
import { cpus, totalmem } from 'node:os';
import { inBootedSystem } from '../system/boot.ts';
import { type Contest, type Result, run } from './contest.ts';
import { functions } from './functions.ts';
import { jobs } from './jobs.ts';
import { costOf } from './memory.ts';
import { gigabyteLog } from './samples.ts';
import { bashFunctions, imports, scriptStart, startUp } from './start.ts';
import { streams } from './streams.ts';
import { crowded, report } from './watching.ts';
import { wrappers } from './wrappers.ts';

const MAX_PEAK_MB = 128;
const wanted = new RegExp(process.argv[2] ?? '');

function duration(ms: number): string {
  const [scale, unit] = ms >= 1000 ? [1e-3, 's'] : ms >= 1 ? [1, 'ms'] : ms >= 1e-3 ? [1e3, 'µs'] : [1e6, 'ns'];
  return `${Number((ms * scale).toPrecision(3))} ${unit}`;
}

const row = (...cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

function show({ work, peer, target }: Pick<Contest, 'work' | 'peer' | 'target'>, result: Result): void {
  const { oursMs, theirsMs, floorMs } = result;
  const ratio = (ms: number) => (ms / theirsMs).toPrecision(ms < theirsMs ? 2 : 3);
  const floor = floorMs === undefined ? '' : `; floor ${ratio(floorMs)}`;
  const verdict = `${target}${oursMs / theirsMs > target ? `, **missed**${floor}` : ''}`;
  row(work, peer, duration(oursMs), duration(theirsMs), ratio(oursMs), verdict);
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB\n`,
);
row('Work', 'Peer', 'shellac', 'Peer', 'Ratio', 'Target');
row(...Array(6).fill('---'));
for (const contest of [
  ...startUp,
  report,
  ...scriptStart,
  ...bashFunctions,
  ...wrappers,
  ...streams,
  ...functions,
  ...jobs,
  ...imports,
]) {
  if (wanted.test(contest.work)) show(contest, await run(contest));
}

const provisioning = { work: 'an unchanged run of `provision.ts`', peer: 'Ansible', target: 1 / 10 };
if (wanted.test(provisioning.work)) {
  const { status, output } = await inBootedSystem(['node_modules/.bin/tsx', 'tooling/bench/provision.ts'], {
    packages: ['ansible-core'],
  });
  if (status !== 0) throw new Error(output);
  show(provisioning, JSON.parse(output));
}
for (const contest of crowded) if (wanted.test(contest.work)) show(contest, await run(contest));

console.log();
row('On a log of 1 GB', 'Time', 'Peak memory', 'Target');
row(...Array(4).fill('---'));
for (const call of [
  'line_count FILE',
  'line_filter ERROR FILE',
  'line_tail 10 FILE',
  'speedrun_nl FILE',
  'chln 5000000 FILE changed',
]) {
  if (!wanted.test(`memory of ${call}`)) continue;
  const { ms, peakBytes, status, stderr } = costOf(
    call.split(' ').map((word) => (word === 'FILE' ? gigabyteLog() : word)),
  );
  if (status !== 0) throw new Error(`${call}: ${stderr}`);
  const peak = Math.round(peakBytes / 1e6);
  row(`\`${call}\``, duration(ms), `${peak} MB`, `${MAX_PEAK_MB} MB${peak > MAX_PEAK_MB ? ', **missed**' : ''}`);
}
// The shells of the loops are still waiting for more to do.
process.exit();
