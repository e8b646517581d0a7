import { isCommand, runProgramSync } from '@shellac/core';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export default section(['misc/brew'], {
  brew_is_installed: command({
    summary: 'Tell whether Homebrew has installed each PACKAGE',
    details: 'NAME@VERSION counts for NAME. The status is 1 unless all are installed.',
    legacy: '`brew list PACKAGE`',
    operands: 'PACKAGE...',
    statuses: { missing: 1 },
    env: ['PATH'],
    standalone: true,
    run({ package: operands }) {
      const names = operands.flatMap(wordsOf);
      if (names.length === 0) throw new Failure('missing argument PACKAGE', 'missing');
      if (!isCommand('brew')) throw new Failure('brew is not on PATH');
      const { status, stdout, stderr } = runProgramSync('brew', ['list']);
      if (status !== 0) throw new Failure(`brew list ended with status ${status}: ${stderr.trim()}`);
      const listed = new Set(wordsOf(stdout).flatMap((word) => [word, word.replace(/@[^@]+$/, '')]));
      return names.map((name) => ({ name, installed: listed.has(name) }));
    },
    format: ({ name, installed }) => `${name} ${installed ? 'appears to be' : 'is not'} installed`,
    status: (packages) => (packages.every(({ installed }) => installed) ? 0 : 1),
  }),
});
