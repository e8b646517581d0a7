#!/usr/bin/env -S node --
// pnpm links no executable of a dependency, so this package has its own.
require('@shellac/cli/bin/shellac.js');
