import { expect, test } from 'vitest';
import { withFunctions } from '../../bash/init.fixture.ts';

// With 300 draws, the chance that a fair shuffle fails this is below one in a billion.
test.each([
  ['-e a b c', 6],
  ['-n 2 -i 1-3', 6],
  ['-n 1 -e a b c d e f', 6],
  ['-r -e a b', 4],
])('`line_shuffle %s` gives each of its %d outcomes', (words, outcomes) => {
  const { stdout } = withFunctions(`for _ in {1..300}; do line_shuffle ${words}; echo; done`);
  expect(new Set(stdout.split('\n\n').slice(0, -1)).size).toBe(outcomes);
});
