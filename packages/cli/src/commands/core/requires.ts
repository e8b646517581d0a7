import { RequirementError, unmetRequirements } from '@shellac/core';
import { action } from '../../command/declaration.ts';
import type { Input } from '../../io/input.ts';
import { section } from './conventions.ts';

function itemsIn(input: Input): string[] {
  return Array.from(input.records(), (line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
}

export default section(['core/requires', 'core/stdlib'], {
  requires: action({
    summary: 'Check for commands, versions, files and variables, and report all that are unmet',
    details:
      "An ITEM is NAME=VALUE, a command with constraints such as 'git>=2.30,<3', BASH and a version such as BASH43, " +
      'root, or else a command or a readable path. The status is 1 if any is unmet.',
    options: { files: ['-r FILE...', 'Check the trimmed lines of FILE first, but for blank ones and # comments'] },
    operands: '[ITEM...]',
    usage: ['[-r FILE] ITEM...'],
    stdin: 'The items, when FILE is -.',
    parsing: { strict: true },
    statuses: { usage: 1 },
    env: ['PATH'],
    standalone: true,
    changes: false,
    run({ files, item: items }, context) {
      const unmet = unmetRequirements(files.flatMap((file) => itemsIn(context.open(file))).concat(items));
      if (unmet.length === 0) return 0;
      context.stderr.write(`${new RequirementError(unmet).message}\n`);
      return 1;
    },
  }),
});
