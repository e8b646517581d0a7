import { printing } from '../bash/quote.ts';
import type { Request } from '../bash/request.ts';
import { Abandoned, Shell } from '../bash/shell.ts';
import { runCommand } from '../command/runner.ts';
import type { Sink } from '../io/output.ts';
import { requireCommand } from '../registry.ts';
import { becomeCaller, canWriteAs, isTerminal, needsOwnProcess } from './caller.ts';
import { CallerStdin } from './stdin.ts';

/** More output than this is a stream, which a process prints as it goes. */
const MAX_OUTPUT_BYTES = 256 * 1024;

/** Who is calling, and how to tell them that the call must not be made again unknown to the helper. */
export interface Caller {
  pid: number;
  /** The helper's folder, with symlinks resolved. */
  folder: string;
  commit(): void;
}

/** Runs a command for a bash function, and gives the line of bash that is its answer. */
export async function answer(
  { variables, notes, facts, name, words }: Request,
  { pid, folder, commit }: Caller,
): Promise<string> {
  const command = requireCommand(name);
  let instead: string | undefined;
  const retry = (code: string): never => {
    instead ??= code;
    throw new Abandoned();
  };
  const inProcess = () => `_shellac_process ${stdin.handover} "$@"`;
  const leave = (): never => retry(inProcess());
  const stdin = new CallerStdin(pid, facts, { folder, retry, leave, commit });

  try {
    becomeCaller(pid, variables);
    if (command.changes && !canWriteAs(pid)) return inProcess();
  } catch {
    // The caller is gone, or its entry in /proc is closed to us.
    return inProcess();
  }
  const awkward = (word: string) => needsOwnProcess(word, !command.opensNothing);
  if (words.some(awkward) || Object.values(variables).some(awkward)) return inProcess();

  let output = '';
  let outputBytes = 0;
  const sink = (fd: 1 | 2): Sink => ({
    isTerminal: () => isTerminal(pid, fd, folder),
    write(bytes) {
      outputBytes += bytes.length;
      if (outputBytes > MAX_OUTPUT_BYTES && !command.changes) leave();
      output += `${printing(bytes)}${fd === 1 ? '||return 1' : '>&2'};`;
    },
  });

  if (command.changes) commit();
  const shell = new Shell(facts);
  const status = await runCommand(
    command,
    { name, words, json: false },
    {
      env: variables,
      stdin: { name: 'stdin', isTerminal: () => isTerminal(pid, 0, folder), read: (size) => stdin.read(size) },
      stdout: sink(1),
      stderr: sink(2),
      shell,
      notes,
      leave,
    },
  );
  const code = instead ?? shell.retry(stdin.handover) ?? stdin.catchUp + output + shell.ending(status);
  // Bash reads this a byte at a time, and the usual ending says no more than the status of `printf` does.
  return code.replace(/\|\|return 1;return 0$/, '');
}
