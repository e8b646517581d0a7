import { isCommand } from '@shellac/core';
import { action } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { ALWAYS_1, STARTS, section } from './conventions.ts';
import { startProgram } from './program.ts';

/** Elsewhere, `open` may be a name of `openvt`. */
const OPENERS = ['xdg-open', ...(process.platform === 'darwin' ? ['open'] : []), 'start'];

/** The part of a declaration that goes with {@link openOnDesktop}. */
export const OPENS = {
  ...STARTS,
  details:
    'The opener is the first there is of xdg-open, open on macOS, and start. Nothing waits for it, so status 0 ' +
    'means only that it has started.',
};

export async function openOnDesktop(target: string): Promise<void> {
  const opener = OPENERS.find((name) => isCommand(name));
  if (!opener) throw new Failure(`found no opener: none of ${OPENERS.join(', ')} is on PATH`);
  await startProgram([opener, target.replace(/^-/, './-')]);
}

export default section(['core/open'], {
  script_open: action({
    summary: 'Open a file, a folder or a URL on the desktop',
    ...OPENS,
    shadows: 'open',
    standIn: true,
    operands: 'TARGET',
    statuses: ALWAYS_1,
    run({ target }) {
      if (target === '') throw new Failure('TARGET must not be empty', 'missing');
      return openOnDesktop(target);
    },
  }),
});
