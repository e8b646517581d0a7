import { isDryRun } from '@shellac/core';
import { type Command, CommandError, pipeline, quoteCommand } from '@shellac/exec';
import { edit, envIsOn } from '@shellac/script';
import { words } from '../../bash/quote.ts';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { RUNS, STARTS, section } from './conventions.ts';
import { holdsBack, isShellac } from './dry-run.ts';
import {
  leaveToShell,
  runProgram,
  runWithTimeout,
  startProgram,
  statusOf,
  TIMEOUT_OPTIONS,
  WRAPPED,
} from './program.ts';

const TRACING = {
  trace: ['-x|--trace', 'Write the command on stderr first, as when TRACE is switched on'],
  dryRun: ['-n|--dry-run', 'Print the command and run nothing, as when DRY_RUN is switched on'],
} as const;

const TRACED = { ...RUNS, env: [...RUNS.env, 'TRACE', 'DRY_RUN'] };

/**
 * Shows the commands if that is asked for, and tells whether to run them. The whole switch holds back all that `DRY_RUN`
 * does, the caller's functions too, but for a command of ours, which shows its own steps.
 */
function announce(
  commands: readonly Command[],
  asked: { trace: boolean; dryRun: boolean },
  context: Context,
  isOurs = false,
): boolean {
  const shown = commands.map(quoteCommand).join(' | ');
  const isDry = asked.dryRun || envIsOn('DRY_RUN');
  if (asked.trace || envIsOn('TRACE')) context.stderr.write(`+ ${shown}\n`);
  if ((isDry || !isOurs) && holdsBack(shown)) return false;
  if (isDry) context.stdout.write(`[DRY-RUN] ${shown}\n`);
  return !isDry;
}

function stagesOf(operands: readonly string[]): string[][] {
  const stages: string[][] = [[]];
  for (const word of operands) {
    if (word === '|') stages.push([]);
    else stages.at(-1)?.push(word);
  }
  const empty = stages.findIndex((stage) => stage.length === 0);
  if (empty >= 0) throw new Failure(`stage ${empty + 1} is empty`, 'usage');
  return stages;
}

export default section(['utils/timeout'], {
  cmd_run: action({
    summary: 'Run COMMAND, with tracing or as a dry run',
    details: 'As a bash function it also runs functions and builtins, in the calling shell.',
    options: TRACING,
    operands: 'COMMAND...',
    ...TRACED,
    opensNothing: true,
    async run(args, context) {
      const isOurs = isDryRun() && isShellac(args.command[0] ?? '', context.shell);
      if (!announce([args.command], args, context, isOurs)) return 0;
      if (!context.shell) return runProgram(args.command, context);
      leaveToShell(args.command, context.shell);
      return 0;
    },
  }),
  cmd_timeout: action({
    summary: 'Run COMMAND, and stop it and its descendants after DURATION',
    details:
      'The status is then 124. A DURATION of 0 is no limit. COMMAND has a session of its own, so it cannot open ' +
      '/dev/tty; HUP, INT, QUIT and TERM are passed on to it.',
    shadows: 'timeout',
    standIn: true,
    options: TIMEOUT_OPTIONS,
    operands: 'DURATION COMMAND...',
    ...RUNS,
    standalone: true,
    run: runWithTimeout,
  }),
  cmd_pipeline: action({
    summary: "Run commands as a pipeline, with an argument '|' between each two",
    details: 'The status is that of the last stage that failed, as under pipefail.',
    options: { ...TRACING, showStatuses: ['-s', 'End by writing the status of each stage on stderr'] },
    operands: 'COMMAND...',
    usage: ["[-x] [-n] [-s] COMMAND... ['|' COMMAND...]..."],
    ...TRACED,
    env: [...TRACED.env, '_shellac_runs_stages'],
    opensNothing: true,
    async run(args, context) {
      const stages = stagesOf(args.command);
      const shell = context.env._shellac_runs_stages ? context.shell : undefined;
      if (!shell) context.standAlone();
      if (!announce(stages, args, context)) return 0;
      if (shell) {
        // For the function of bash/on-demand/pipeline.bash.
        shell.set('_shellac_stages', stages.map(words));
        if (args.showStatuses) shell.set('_shellac_shows_statuses', '1');
        return 0;
      }
      const result = await pipeline(stages, WRAPPED);
      const status = statusOf(result, context);
      if (args.showStatuses) context.stderr.write(`statuses: ${result.statuses.join(' ')}\n`);
      return status;
    },
  }),
  cmd_background: command({
    summary: 'Start COMMAND so that it outlives the script, and print its pid',
    details: 'It has a session of its own, no input, and none of the descriptors or locks of the script.',
    options: { logFile: ['-l LOGFILE', 'Append its stdout and stderr to LOGFILE, in place of discarding them'] },
    operands: 'COMMAND...',
    ...STARTS,
    run: ({ command, logFile }) => startProgram(command, logFile),
  }),
  script_edit: action({
    summary: 'Open each FILE in EDITOR, else VISUAL, else vi, and wait',
    details: "The variable is shell text, and may hold options. The status is the editor's.",
    operands: 'FILE...',
    stdin: 'Whatever the editor reads.',
    env: ['EDITOR', 'VISUAL', 'PATH'],
    touches: 'processes',
    wraps: true,
    standalone: true,
    run: ({ file: files }, context) =>
      edit(files).then(
        () => 0,
        (error) => {
          if (error instanceof CommandError) return statusOf(error, context);
          throw error;
        },
      ),
  }),
});
