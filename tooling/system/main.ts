// Runs the tests that change users and services, in a system that is booted for them: test:system [FILTER...]
import { inBootedSystem } from './boot.ts';

const vitest = ['node', 'node_modules/vitest/vitest.mjs', 'run', '--config', 'tooling/system/vitest.config.ts'];
const { status, output } = await inBootedSystem([...vitest, ...process.argv.slice(2)]);
console.log(output);
process.exitCode = status;
