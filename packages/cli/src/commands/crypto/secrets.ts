import { genPasswd, genPhrase } from '@shellac/crypto';
import { exists } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { integer, refuseSurplus } from '../../command/operand.ts';
import { type Options, spellingOf, usageOf } from '../../command/syntax.ts';
import type { Context } from '../../io/context.ts';
import { openFile } from '../../shapes/files.ts';
import { ALWAYS_1, countOf, repeat, section } from './conventions.ts';

const MAX_LIST_LINES = 1_000_000;

/** Reading more would keep other callers of the resident helper waiting. */
const QUICK_LIST_LINES = 100_000;

const GENERATOR = { ...ALWAYS_1, parsing: { strict: true } } as const;

const SHARED_OPTIONS = {
  count: ['-n COUNT', 'Print this many, one a line'],
  help: ['-h', 'Print the usage'],
} as const;

const PASSWD_OPTIONS = {
  size: ['-c LENGTH', 'The number of characters, by default 10'],
  charset: [{ '-s': 'strong', '-S': 'printable' }, 'Draw from #$&+/<}^%@ too, or from all of ! to ~'],
  digit: ['-D', 'Guarantee a digit'],
  upper: ['-U', 'Guarantee a capital'],
  special: ['-Y', 'Guarantee one of !@#$%^()_+?><~'],
  syllables: ['-K', 'Draw LENGTH Koremutake syllables instead'],
  ...SHARED_OPTIONS,
} as const;

const PHRASE_OPTIONS = {
  words: ['-w WORDS', 'The number of words, by default 3'],
  include: ['-s WORD', 'Put [WORD] in place of a random one of them'],
  explain: ['-S', 'Explain what -s is for'],
  ...SHARED_OPTIONS,
} as const;

const EXPLANATION = [
  'With -s, a word of your own stands in brackets at a random place, as in Tunnel[bank]Ivory.',
  'It reminds you what the passphrase is for. It can be guessed, so it adds next to no strength: raise -w by one.',
];

function help({ name }: Context, options: Options): string[] {
  const rows = Object.values(options).map((option) => `  ${spellingOf(option).padEnd(11)}${option[1]}`);
  return [`usage: ${usageOf(name, { options })}`, ...rows];
}

/** The user's own list, if there is one. */
function readWordList(context: Context): string[] | undefined {
  const { SHELLAC_WORDS_FILE, HOME } = context.env;
  const file = SHELLAC_WORDS_FILE || (HOME && [`${HOME}/.pwords.dict`].find(exists));
  if (!file) return undefined;
  const words = new Set<string>();
  let lines = 0;
  for (const record of openFile(file, context).records()) {
    if (++lines === QUICK_LIST_LINES) context.standAlone();
    if (lines > MAX_LIST_LINES) throw new Failure(`${file}: a word list may have at most ${MAX_LIST_LINES} lines`);
    // Nobody could type such a passphrase.
    if (!record.isWellFormed()) throw new Failure(`${file}, line ${lines}: a word list must be UTF-8`);
    words.add(record.trim());
  }
  words.delete('');
  if (words.size === 0) throw new Failure(`${file}: the word list is empty`);
  return [...words];
}

export default section(['crypto/genpasswd', 'crypto/genphrase'], {
  secrets_genpasswd: command({
    summary: 'Print a random password of letters and digits',
    aliases: ['genpasswd'],
    ...GENERATOR,
    options: PASSWD_OPTIONS,
    operands: '[LENGTH]',
    opensNothing: true,
    run(args, context): Iterable<string> {
      if (args.help) return help(context, PASSWD_OPTIONS);
      if (args.size !== undefined || !/^\d+$/.test(args.length ?? '')) refuseSurplus(args.length);
      const length = integer(args.size ?? args.length ?? '10', 'LENGTH');
      const charset = args.syllables ? 'syllables' : args.charset;
      return repeat(countOf(args.count), () => genPasswd({ ...args, length, charset }));
    },
  }),
  secrets_genphrase: command({
    summary: 'Print a random passphrase of capitalised words',
    details:
      'The words are the lines of the file that SHELLAC_WORDS_FILE names, else of ~/.pwords.dict if it exists, ' +
      'else 2048 English ones.',
    aliases: ['genphrase'],
    ...GENERATOR,
    options: PHRASE_OPTIONS,
    env: ['SHELLAC_WORDS_FILE', 'HOME'],
    run(args, context): Iterable<string> {
      if (args.help) return help(context, PHRASE_OPTIONS);
      if (args.explain) return EXPLANATION;
      const words = integer(args.words ?? '3', 'WORDS');
      const wordList = readWordList(context);
      return repeat(countOf(args.count), () => genPhrase({ words, include: args.include, wordList }));
    },
  }),
});
