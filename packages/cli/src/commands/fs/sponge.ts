import { sponge } from '@shellac/fs';
import { action } from '../../command/declaration.ts';
import { thenTurn } from '../../shapes/files.ts';
import { section, WRITES } from './conventions.ts';

export default section(['fs/sponge'], {
  fs_sponge: action({
    ...WRITES,
    summary: 'Read all of stdin, and only then write it safely to FILE or stdout',
    details: 'A pipeline may therefore read the file that it replaces.',
    shadows: 'sponge',
    options: { append: ['-a', 'Keep the old content, and put the new after it'] },
    operands: '[FILE]',
    stdin: 'The exact content.',
    async run({ file, append }, context) {
      if (file === undefined) return context.stdout.write(context.stdin.bytes());
      const source = {
        async *[Symbol.asyncIterator]() {
          yield* thenTurn(file, context, context.stdin.chunks());
        },
      };
      await sponge(file, source, { append });
    },
  }),
});
