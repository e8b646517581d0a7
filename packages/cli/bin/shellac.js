#!/usr/bin/env -S node --
':' //; eval "$("${BASH_SOURCE[0]}" init bash)"; return
// To Node the line above is a string and a comment. To bash it is all that `source shellac` runs.
// Without the `--`, Node would take an operand such as `--env-file` for its own.
// This file and the bundle are CommonJS because Node's ES module loader would add a third to the start-up time.
require('../dist/main.cjs');
