import { fromEnv, fromLines, fromPairs } from '@shellac/json-print';
import { isIdentifier } from '../../bash/shell.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import type { Input } from '../../io/input.ts';
import { fragment, section, unicode } from './conventions.ts';

/** Nothing is printed until all has been read, so there must be an end to it. */
const MAX_INPUT_LENGTH = 16_000_000;

function textOf(input: Input, context: Context): string {
  let text = '';
  let number = 0;
  let isUtf8 = true;
  for (const line of input.records()) {
    number++;
    if (isUtf8 && !line.isWellFormed()) {
      context.warn(`${input.name}, line ${number}: bytes that are not UTF-8 become U+FFFD; convert it with iconv`);
      isUtf8 = false;
    }
    text += `${unicode(line)}\n`;
    if (text.length > MAX_INPUT_LENGTH) {
      throw new Failure(`${input.name} is too large: the limit is ${MAX_INPUT_LENGTH} characters`);
    }
  }
  return text;
}

function* inPairs(words: readonly string[]): Generator<[string, string]> {
  for (let at = 0; at < words.length; at += 2) yield [unicode(words[at]), unicode(words[at + 1])];
}

export default section({
  json_foreach: fragment({
    summary: 'Print an object of the KEY VALUE pairs, each typed as by json_auto',
    options: { name: ['-n|--name NAME', 'Put it under NAME in an outer object'] },
    operands: '[WORD...]',
    usage: ['[-n|--name NAME] [KEY VALUE]...'],
    build: ({ word: words, name }) => fromPairs(inPairs(words), { name: name && unicode(name) }),
  }),
  json_readloop: fragment({
    summary: 'Print an object with a pair for each line, typed as by json_auto',
    details: 'A key ends at the first colon, equals sign or white space. Blank lines are skipped.',
    options: { name: ['-n|--name NAME', 'Print the pair "NAME": {...}, with no outer braces'] },
    operands: '[FILE]',
    stdin: 'The lines, when there is no FILE.',
    opensNothing: false,
    build: ({ file, name }, context) => fromLines(textOf(context.open(file), context), { name: name && unicode(name) }),
  }),
  json_from_env: fragment({
    summary: 'Print an object of the named environment variables, or of all',
    details: 'Each value is a string, or null if it is unset or empty.',
    operands: '[NAME...]',
    build({ name: names }, context) {
      const { shell, env } = context;
      // Only a process has the whole environment, with the names in it that a shell cannot use.
      if (names.length === 0 || !names.every(isIdentifier)) context.standAlone();
      return fromEnv(names.length > 0 ? names.map(unicode) : undefined, {
        env: shell ? { ...env, ...shell.variables(names) } : env,
      });
    },
  }),
});
