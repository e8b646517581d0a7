import { applyEdit, type Edit, previewEdit } from '@shellac/line';
import { type Arguments, action, type Command, type NoOptions } from '../../command/declaration.ts';
import { digits } from '../../command/operand.ts';
import { inTurn } from '../../shapes/files.ts';
import { section } from './conventions.ts';

function editor<const Spec extends string>(
  alias: string,
  summary: string,
  operands: Spec,
  editOf: (args: Arguments<Spec, NoOptions>) => Edit,
): Command {
  return action({
    summary,
    details: 'Every other byte is kept, and so are the mode, the owner, the ACL and any links.',
    aliases: [alias],
    options: { stdout: ['--stdout', 'Print the result, and leave FILE alone'] },
    operands,
    // A line number that is out of range is a refusal.
    statuses: { invalid: 1 },
    env: ['TMPDIR'],
    run(args, context) {
      const { file, stdout } = args as unknown as { file: string; stdout: boolean };
      if (stdout) for (const chunk of previewEdit(file, editOf(args))) context.stdout.write(chunk);
      else inTurn(file, context, () => applyEdit(file, editOf(args)));
    },
  });
}

export default section(['speedrun/edit'], {
  speedrun_addln: editor('addln', 'Add TEXT as the last line of FILE', 'FILE [TEXT...]', ({ text }) => ({
    kind: 'append',
    text: text.join(' '),
  })),
  speedrun_chln: editor('chln', 'Replace line N of FILE with TEXT', 'N FILE [TEXT...]', ({ n, text }) => ({
    kind: 'replace',
    lineNumber: digits(n, 'N'),
    text: text.join(' '),
  })),
  speedrun_insln: editor('insln', 'Insert TEXT into FILE as line N', 'N FILE [TEXT...]', ({ n, text }) => ({
    kind: 'insert',
    lineNumber: digits(n, 'N'),
    text: text.join(' '),
  })),
  speedrun_rmln: editor('rmln', 'Delete line N of FILE', 'N FILE', ({ n }) => ({
    kind: 'delete',
    lineNumber: digits(n, 'N'),
  })),
});
