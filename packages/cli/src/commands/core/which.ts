import { whichAll } from '@shellac/core';
import { command } from '../../command/declaration.ts';
import { SEARCH, section } from './conventions.ts';

export default section(['core/which'], {
  cmd_which: command({
    summary: 'Print the executable file that each NAME would run',
    details: 'Functions and builtins never count. The status is 1 if any NAME is not found.',
    shadows: 'which',
    options: { all: ['-a', 'Print every file in PATH, not only the first'] },
    operands: 'NAME...',
    ...SEARCH,
    run: ({ name: names, all }, context) =>
      names.flatMap((name) => {
        const files = whichAll(name);
        if (files.length === 0) context.status = 1;
        return all ? files : files.slice(0, 1);
      }),
  }),
});
