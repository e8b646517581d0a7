import { availableParallelism } from 'node:os';

/** Runs a check on each item, as many at once as there are CPUs, and ends the process with the tally. */
export async function checkAll<Item>(
  title: string,
  items: readonly Item[],
  passes: (item: Item) => Promise<boolean>,
  skipped = 0,
): Promise<void> {
  const queue = items.values();
  const tally = { passed: 0, failed: 0 };
  const work = async () => {
    for (const item of queue) tally[(await passes(item)) ? 'passed' : 'failed']++;
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`${title}: ${tally.passed} passed, ${tally.failed} failed, ${skipped} skipped`);
  process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
}
