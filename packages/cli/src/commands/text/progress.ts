import { progressBar } from '@shellac/text';
import { word, words } from '../../bash/quote.ts';
import { action, bashFunction, command, writtenInBash } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

const FRAMES = '/-\\|';
const FRAME_MS = 100;

const OUTCOMES = new Map([
  ['0', 'Task finished successfully'],
  ['1', 'Task failed!'],
  ['2', 'Unable to connect!'],
  ['124', 'Task timed out!'],
]);

function percentage(text: string): number {
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)$/.test(text)) return Number(text);
  throw new RangeError(`PERCENT must be a number such as 42 or 99.5, got ${JSON.stringify(text)}`);
}

/** Makes the test of whether our parent is still there and, for a bash function, the script that it is a part of. */
function watchCaller({ env }: Context): () => boolean {
  const parent = Number(env._shellac_parent || process.ppid);
  const script = Number(env._shellac_top || process.pid);
  return () => {
    try {
      return process.ppid === parent && process.kill(script, 0);
    } catch {
      return false;
    }
  };
}

export default section(['goodies/spinner', 'goodies/bash_loading_animations'], {
  text_progress_bar: command({
    summary: 'Print a bar that is PERCENT full, and a carriage return',
    details: 'WIDTH is the number of cells, by default 40.',
    operands: 'PERCENT [WIDTH]',
    opensNothing: true,
    run: ({ percent, width }) => progressBar(percentage(percent), { width: integer(width, 'WIDTH', { min: 1 }) }),
    print: (bar) => `${bar}\r`,
  }),
  text_spinner: action({
    summary: 'Print LABEL and a spinner, until it is killed or its caller ends',
    details: 'Start it with text_spinner & SpinPID=$! and end it with text_spinner_end. It turns only on a terminal.',
    aliases: ['begin_spinner'],
    operands: '[LABEL...]',
    env: ['Host', '_shellac_parent', '_shellac_top'],
    standalone: true,
    changes: false,
    async run({ label }, context) {
      const { env, stdout } = context;
      const isWanted = watchCaller(context);
      const text = label.length > 0 ? label.join(' ') : `Processing ${env.Host ?? ''}, this might take a while...`;
      if (isWanted()) stdout.write(`${text} [ `);
      for (let frame = 0; isWanted(); frame++) {
        // The cursor is left on the frame, for whatever comes next to print over it.
        if (stdout.isTTY) stdout.write(`${FRAMES[frame % FRAMES.length]}\b`);
        await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
      }
    },
  }),
  text_spinner_end: bashFunction({
    summary: 'End the spinner $SpinPID, and print what STATUS means',
    details: 'The message comes after $txtGrn for status 0 or $txtRed for any other, and before $txtRst.',
    aliases: ['end_spinner'],
    operands: '[STATUS]',
    env: ['SpinPID', 'txtGrn', 'txtRed', 'txtRst'],
    opensNothing: true,
    touches: 'processes',
    run({ status = '' }, shell, { env: { SpinPID, txtGrn = '', txtRed = '', txtRst = '' } }) {
      // To kill, zero and negative numbers are whole groups of processes.
      const pid = integer(SpinPID || undefined, 'SpinPID', { min: 1 });
      if (pid) shell.run(`{ builtin kill ${pid} && builtin wait ${pid}; } 2>/dev/null || :`);
      const message = OUTCOMES.get(status) ?? 'Unknown failure encountered';
      shell.run(`builtin printf '%s\\n' ${word(`] ${status === '0' ? txtGrn : txtRed}${message} ${txtRst}`)}`);
    },
  }),
  anim_start: writtenInBash({
    summary: 'Hide the cursor, and show each FRAME in turn for SECONDS, in the background',
    details:
      'It writes to stdout, whatever that is, until anim_stop or the end of this shell, and its process id is in ' +
      'BLA_loading_animation_pid. Including goodies/bash_loading_animations defines the array BLA_classic to pass to it.',
    legacy: '`text_spinner`',
    operands: 'SECONDS FRAME...',
    onInclude: { 'goodies/bash_loading_animations': `BLA_classic=(${words(['0.25', ...'-\\|/'])})` },
  }),
  anim_stop: writtenInBash({
    summary: 'End the animation of anim_start, print a newline, and show the cursor',
    legacy: '`text_spinner_end`',
  }),
});
