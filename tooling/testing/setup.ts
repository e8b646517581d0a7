import fc from 'fast-check';

// Property tests are quick and repeatable by default. A long run with fresh input sets both variables.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
});
