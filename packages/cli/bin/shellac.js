#!/usr/bin/env -S node --
// Without the `--`, Node would take an operand such as `--env-file` for its own.
// This file and the bundle are CommonJS because Node's ES module loader would add a third to the start-up time.
require('../dist/main.cjs');
