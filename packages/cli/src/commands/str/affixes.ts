import { appendIfMissing, prependIfMissing, removePrefix, removeSuffix } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const options = { delimiter: ['-d|--delimiter DELIM', 'What goes between, in place of a space'] } as const;

const join = command({
  summary: 'Print FIRST and SECOND with a space or DELIM between them',
  options,
  operands: 'FIRST SECOND',
  run: ({ first, second, delimiter = ' ' }) => first + delimiter + second,
});

export default section(['text/prefix_suffix'], {
  str_remove_prefix: command({
    summary: 'Print TEXT without the literal PREFIX',
    operands: 'TEXT PREFIX',
    run: ({ text, prefix }) => removePrefix(text, prefix),
  }),
  str_remove_suffix: command({
    summary: 'Print TEXT without the literal SUFFIX',
    operands: 'TEXT SUFFIX',
    run: ({ text, suffix }) => removeSuffix(text, suffix),
  }),
  str_prepend_if_missing: command({
    summary: 'Print TEXT with PREFIX in front, unless it is there already',
    operands: 'TEXT PREFIX',
    run: ({ text, prefix }) => prependIfMissing(text, prefix),
  }),
  str_append_if_missing: command({
    summary: 'Print TEXT with SUFFIX added, unless it is there already',
    operands: 'TEXT SUFFIX',
    run: ({ text, suffix }) => appendIfMissing(text, suffix),
  }),
  str_append: { ...join, aliases: ['append'], legacy: '`"$first $second"`' },
  str_prepend: { ...join, legacy: '`"$first $second"`' },
  str_prepend_lines: command({
    summary: 'Print each line of stdin after PREFIX and a space or DELIM',
    aliases: ['prepend'],
    options,
    operands: 'PREFIX',
    stdin: 'The lines.',
    *run({ prefix, delimiter = ' ' }, { stdin }) {
      for (const line of stdin.asText().lines()) yield prefix + delimiter + line;
    },
  }),
});
