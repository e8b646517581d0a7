import { word } from '../../bash/quote.ts';
import { action } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section([], {
  init: action({
    summary: 'Print the line that makes every function a bash function',
    details: 'Use it as eval "$(shellac init bash)".',
    operands: 'SHELL=bash',
    run(_, { stdout }) {
      stdout.write(`_shellac_node=${word(process.execPath)} _shellac_dist=${word(__dirname)}\n`);
      stdout.write('source "$_shellac_dist/init.bash"\n');
    },
  }),
});
