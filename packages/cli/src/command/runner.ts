import { assumesEarlierStep, speakTo } from '@shellac/core/internal';
import { audienceOf } from '../io/audience.ts';
import { Context } from '../io/context.ts';
import type { Host } from '../io/host.ts';
import { parseArguments } from './arguments.ts';
import type { Command } from './declaration.ts';
import { Failure, isAbandoned, isClosedPipe, isFailure, messageOf, statusOf } from './failure.ts';
import { present } from './result.ts';
import { usageOf } from './syntax.ts';

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE_STATUS = 141;

/** A command as it was called. */
export interface Call {
  name: string;
  words: readonly string[];
  json: boolean;
}

/** Runs a command to its end and gives its status. It never rejects: a failure is a line on stderr. */
export async function runCommand(command: Command, { name, words, json }: Call, host: Host): Promise<number> {
  const [first = ''] = words;
  const chosen = command.subcommands && Object.hasOwn(command.subcommands, first) && command.subcommands[first];
  if (chosen)
    return runCommand({ usage: usageOf('', command), ...chosen }, { name, words: words.slice(1), json }, host);

  const context = new Context(name, json, host);
  speakTo(audienceOf(context, host));
  try {
    if (command.bashOnly && !host.shell) {
      throw new Failure(
        'this acts on the calling shell, so it is only a bash function: eval "$(shellac init bash)"',
        2,
      );
    }
    if (json && !command.hasResult) throw new Failure('this command has no result to print as JSON', 2);
    const args = parseArguments(command, words);
    const result = await command.run(args, context);
    const status = command.hasResult ? await present(command, result, args, context) : Number(result ?? 0);
    context.stdout.flush();
    return context.status || status;
  } catch (error) {
    if (isAbandoned(error)) return 0;
    if (isClosedPipe(error)) return CLOSED_PIPE_STATUS;
    if (command.changes && awaitsFile(name, error)) return context.status;
    if (isFailure(error) && (error.status === 'missing' || error.status === 'usage')) {
      error.message += `; usage: ${usageOf(name, command).join(' | ')}`;
    }
    context.fail(error, statusOf(error, command.statuses));
    return context.status;
  }
}

/** In a dry run, a file that a change needs may be the work of a step that was skipped. No operand is shown. */
function awaitsFile(name: string, error: unknown): boolean {
  const { code, path } = Object(error) as NodeJS.ErrnoException;
  try {
    return code === 'ENOENT' && !!path && assumesEarlierStep(name, messageOf(path), {});
  } catch {
    // The switch is misspelt, and the first error is the one to tell.
    return false;
  }
}
