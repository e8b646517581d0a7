import { expect, test } from 'vitest';
import { withFunctions } from '../../bash/init.fixture.ts';

test('the generators start no process, and keep their order from call to call', () => {
  // Once the helper runs, a call that needed Node would fail.
  const code = `uuid_nil >/dev/null; _shellac_node=/no/node; set -e
    { uuid_v4; uuid_gen -1; random_int; genpasswd; genphrase; } >/dev/null; for _ in {1..200}; do uuid_v7; done`;
  const { status, stdout } = withFunctions(code);
  const made = stdout.trim().split('\n');
  expect([status, new Set(made).size]).toEqual([0, 200]);
  expect(made).toEqual(made.toSorted());
});
