import { colorEnabled } from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { gather } from '../../report/facts.ts';
import { render } from '../../report/screen.ts';
import { rootOf } from '../../shapes/root.ts';
import { section } from './conventions.ts';

export default section([], {
  report: command({
    summary: 'Describe this machine, and what is wrong with it, on one screen',
    details: 'It makes no network call. A fact that cannot be read is shown as unknown, and is null in JSON.',
    env: ['SHELLAC_ROOT', 'NO_COLOR', 'FORCE_COLOR', 'TERM', 'PATH'],
    standalone: true,
    run: (_, context) => gather(rootOf(context)),
    print: (facts, _, { stdout }) => render(facts, colorEnabled(stdout)),
  }),
});
