// The resident helper: one process that answers a script's calls in turn. bash/call.bash is the other side.
import { readFileSync, realpathSync, unlinkSync, writeFileSync } from 'node:fs';
import { parseRequest, splitWords } from '../bash/request.ts';
import { answer } from './answer.ts';
import { incoming } from './requests.ts';
import { Slots } from './slots.ts';

/** Bash reads a pipe a byte at a time, so a longer reply is quicker through a file. */
const MAX_PIPED_REPLY = 500;

const folder = realpathSync.native(process.argv[2] as string);
const slots = new Slots(folder, process.argv[3] as string);

async function serve(slot: string, pid: number, inline: string[]): Promise<void> {
  const file = slots.pathOf(slot);
  let committed = false;
  const commit = () => {
    if (!committed) slots.send(slot, ' ');
    committed = true;
  };
  const words = inline.length > 0 ? inline : splitWords(readFileSync(`${file}.request`));
  if (inline.length === 0) unlinkSync(`${file}.request`);

  const reply = await answer(parseRequest(words), { pid, folder, commit });
  // The caller's directory must not stay in use, or it could not be unmounted.
  process.chdir('/');
  const code = slots.hold(slot, pid) ? reply : `_shellac_yield;${reply}`;
  if (code.length > MAX_PIPED_REPLY) writeFileSync(`${file}.reply`, `${code}\n`, { mode: 0o600 });
  slots.send(slot, code.length > MAX_PIPED_REPLY ? '<\n' : `${code}\n`);
  // Lets Node collect any process that a change has started.
  if (committed) await new Promise(setImmediate);
}

async function main(): Promise<void> {
  for (const words of incoming(`${folder}/requests`)) {
    for (let at = 0; at < words.length; ) {
      const [slot = '', pid, count] = (words[at++] as string).split(' ');
      if (slot === 'quit') return;
      if (slot === '') slots.reclaim();
      else if (count === undefined) slots.release(slot, Number(pid));
      else await serve(slot, Number(pid), words.slice(at, at + Number(count)));
      at += Number(count ?? 0);
    }
  }
}

// After an error that no command caused, dying is the safe course: callers notice, and turn to a new helper.
main();
