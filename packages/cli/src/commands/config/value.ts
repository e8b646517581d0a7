import { edit, formatOf, lookUp, parseJson, sourceOf, toJson, toPlain, type Value } from '@shellac/config/internal';
import { toBytes } from '@shellac/path';
import { command, sectionWith } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { ensuring } from '../../shapes/change.ts';
import { CHECK, draftCheck } from '../../shapes/check.ts';
import { inTurn } from '../../shapes/files.ts';
import { WRITES } from '../fs/conventions.ts';

/** `HOME` is for an `Include ~/…` of OpenSSH's. */
const section = sectionWith({ parsing: { strict: true }, env: ['HOME'] });

const format = ['--format F', 'json, yaml, toml, ini, env or keyword, where the name of FILE does not tell'] as const;

const KEY = 'KEY is a path such as a.b[0]."c.d", or the whole name in an env or a keyword file.';

const EDITS = { ...WRITES, subjects: ({ file }: { file: string }) => file };

export default section([], {
  config_get: command({
    summary: 'Print a value of a JSON, YAML, TOML, INI, env or keyword file',
    details: `${KEY} A dot is the whole file. A string is printed as it is, and anything else as JSON. An absent key is status 1.`,
    options: { format, fallback: ['--default VALUE', 'Print this if the key is absent'] },
    operands: 'KEY [FILE]',
    stdin: 'the file, if there is no FILE',
    run({ key, file = '-', format, fallback }, context) {
      if (file === '-' && format === undefined) throw new Failure('stdin needs --format', 'usage');
      const [known, input] = [formatOf(file, format), context.open(file)];
      const value = lookUp(sourceOf(file === '-' ? input.name : file, input.chunks()), known, key);
      if (value === undefined) return fallback;
      if (context.json) return toPlain(value, (number) => (number.isFinite ? number : number.text));
      return typeof value === 'string' ? value : toJson(value);
    },
    status: (value) => (value === undefined ? 1 : 0),
  }),

  config_set: ensuring({
    ...EDITS,
    summary: 'Set a value of a configuration file, and leave the rest as it is',
    details: `${KEY} Missing parents are made, and so is a missing file. It prints "changed FILE" unless the value was so already.`,
    options: { format, json: ['--json', 'Read VALUE as JSON, and not as a string'], check: CHECK },
    operands: 'KEY VALUE FILE',
    ensure: (_, { value, json, ...rest }, context) => change(rest, json ? fromJson(value) : value, context),
  }),

  config_delete: ensuring({
    ...EDITS,
    summary: 'Remove a key from a configuration file, and leave the rest as it is',
    details: `${KEY} It prints "changed FILE" if the key was there.`,
    options: { format, check: CHECK },
    operands: 'KEY FILE',
    ensure: (_, args, context) => change(args, undefined, context),
  }),
});

function change(
  { key, file, format, check }: { key: string; file: string; format: string | undefined; check: string | undefined },
  value: Value | undefined,
  context: Context,
): boolean {
  const options = { format: formatOf(file, format), check: draftCheck(check, context) };
  return inTurn(file, context, () => edit(file, key, value, options));
}

function fromJson(text: string): Value {
  const { root } = parseJson(sourceOf('VALUE', [toBytes(text)]));
  if (root === undefined) throw new SyntaxError('VALUE must be JSON, got nothing');
  return root;
}
