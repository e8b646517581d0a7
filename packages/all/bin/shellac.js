#!/usr/bin/env -S node --
':' //; eval "$("${BASH_SOURCE[0]}" init bash)"; return
// To Node the line above is a string and a comment. To bash it is all that `source shellac` runs.
// pnpm links no executable of a dependency, so this package has its own.
require('@shellac/cli/bin/shellac.js');
