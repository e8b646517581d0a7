import { RequirementError } from '@shellac/core';
import { exists, isAbsolute } from '@shellac/path';
import { dir, envDefault, validateConfig } from '@shellac/script';
import { identifier } from '../../bash/shell.ts';
import { action, bashFunction, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

/** A bash function also sees the variables that are not exported. One that is unset is empty. */
function valuesOf(names: readonly string[], { shell }: Context): string[] {
  const expansions = names.map((name) => `"\${${identifier(name)}-}"`);
  return shell?.expand(expansions.join(' ')) ?? names.map((name) => envDefault(name, ''));
}

/** What spoils a line that looks right in an editor. */
const UNSEEN = [
  [/\0/, 'NUL bytes, as UTF-16 does'],
  [/^\ufeff/, 'a byte order mark'],
  [/\r/, 'CRLF or CR line endings'],
] as const;

export default section(['utils/validate_config'], {
  env_require: action({
    summary: 'Check that every variable is set and not empty',
    details: 'One message names all that are not, and the status is 1. No value is shown.',
    operands: 'NAME...',
    changes: false,
    opensNothing: true,
    run({ name: names }, context) {
      const values = valuesOf(names, context);
      const unmet = names.filter((_, at) => !values[at]).map((item) => ({ item, kind: 'variable' as const }));
      if (unmet.length > 0) throw new Failure(new RequirementError(unmet).message);
    },
  }),
  env_default: command({
    summary: "Print a variable's value, or DEFAULT if it is unset or empty",
    operands: 'NAME DEFAULT',
    opensNothing: true,
    run: ({ name, default: fallback }, context) => valuesOf([name], context)[0] || fallback,
  }),
  validate_config: command({
    summary: 'Test whether sourcing FILE could only assign plain values',
    details:
      'Each line must be blank, a comment, or NAME=VALUE with a VALUE that may be quoted but expands nothing. ' +
      'The others are named by their numbers alone, since they may be secret.',
    operands: 'FILE',
    run({ file }, { stderr }) {
      const invalid = validateConfig(file);
      for (const { line } of invalid) stderr.queue(`${file}:${line}: invalid line\n`);
      const [, cause] = UNSEEN.find(([sign]) => invalid.some(({ text }) => sign.test(text))) ?? [];
      if (cause) stderr.queue(`${file}: it has ${cause}; save it as UTF-8 with LF and no mark\n`);
      stderr.flush();
      return invalid;
    },
    print: () => '',
    status: (invalid) => (invalid.length > 0 ? 1 : 0),
  }),
  script_dir: bashFunction({
    summary: 'Print the real directory of the file that holds the call',
    details: 'A cd since shellac was loaded does no harm. The status is 1 where there is no file, as at a prompt.',
    run(_, shell, { stdout }) {
      const [file = '', origin] = shell.expand('"$_shellac_caller" "$_shellac_origin"');
      if (file === '') throw new Failure('the call is not in a file');
      stdout.write(`${dir(isAbsolute(file) || exists(file) ? file : `${origin}/${file}`)}\n`);
    },
  }),
});
