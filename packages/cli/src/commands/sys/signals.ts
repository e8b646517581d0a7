import { signalExitCode, signalName, signalNumber } from '@shellac/sys';
import { type Command, command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

function lookup(
  summary: string,
  alias: string,
  label: string,
  find: (signal: string) => string | number | undefined,
): Command {
  return command({
    summary,
    aliases: [alias],
    operands: 'SIGNAL',
    usage: [label],
    run({ signal }, context) {
      const found = find(signal);
      if (found === undefined) context.fail(`unknown signal ${JSON.stringify(signal)}`);
      return found;
    },
  });
}

export default section(['sys/signals'], {
  sys_signal_name: lookup('Print the name of a signal', 'signame', 'NUMBER', (word) =>
    /^\d+$/.test(word) ? signalName(Number(word)) : undefined,
  ),
  sys_signal_number: lookup('Print the number of a signal', 'signum', 'NAME', signalNumber),
  sys_signal_exit_code: lookup(
    'Print the status of a program that SIGNAL has ended',
    'sigexitcode',
    'SIGNAL',
    signalExitCode,
  ),
});
