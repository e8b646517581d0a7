import fc from 'fast-check';
import { runtime } from './runtime.ts';

// A run that is meant for Bun or Deno would pass just as well in Node, and prove nothing.
const wanted = process.env.TEST_RUNTIME ?? 'node';
if (runtime !== wanted) throw new Error(`Cannot test under ${wanted}: this worker is in ${runtime}`);

// Property tests are quick and repeatable by default. A long run with fresh input sets both variables.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
});

// A request must reach the test's own server, and no proxy of the machine's.
for (const name of Object.keys(process.env)) if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
