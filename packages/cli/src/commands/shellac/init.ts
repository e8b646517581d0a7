import { word } from '../../bash/quote.ts';
import { action } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const NOT_BASH = 'shellac: the functions need bash; in this shell, run each as a command: shellac NAME ARGUMENT...';

export default section([], {
  init: action({
    summary: 'Print the line that makes every function a bash function',
    details: 'Use it as eval "$(shellac init bash)".',
    operands: 'SHELL=bash',
    changes: false,
    // bash/scripts/init.sh prints the same lines, where it can.
    run(_, { env, stdout }) {
      // After `shellac --dry-run init bash`, nobody expects the functions to change anything.
      if (env.SHELLAC_DRY_RUN === '1') stdout.write('export SHELLAC_DRY_RUN=1\n');
      // Any shell can read this. Unlike BASH_VERSION, an array is never exported to one that is not bash.
      stdout.write(`case \${BASH_VERSINFO-} in '') echo '${NOT_BASH}' >&2; false ;;\n`);
      stdout.write(`*) _shellac_node=${word(process.execPath)} _shellac_dist=${word(__dirname)}\n`);
      stdout.write('. "$_shellac_dist/init.bash" ;; esac\n');
    },
  }),
});
