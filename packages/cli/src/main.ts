import { basename } from '@shellac/path';
import { exactArguments } from '@shellac/script/internal';
import { dispatch } from './dispatch.ts';
import { processHost } from './io/descriptor.ts';
import { findCommand } from './registry.ts';

// A symlink named after a command runs that command.
const calledAs = basename(process.argv[1] ?? '');

dispatch([...(findCommand(calledAs) ? [calledAs] : []), ...exactArguments()], processHost()).then((status) => {
  if (status !== undefined) process.exitCode = status;
});
