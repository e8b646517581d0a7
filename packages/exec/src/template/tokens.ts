import { shown } from '../command/command.ts';
import type { FileOperator } from '../command/stage.ts';

/** A word of a template. */
export interface Word {
  text: string;
  /** The text with {@link DATA} for all that was quoted or interpolated, so that only what a shell would act on is left. */
  bare: string;
}

export type Token = Word | { words: readonly string[] } | { operator: FileOperator | '2>&1' | '|' };

/** Stands for an interpolated value in the source, and for data in a word. No word may hold it. */
const DATA = '\0';

const BLANKS = /(?:[ \t]|\\\n)+/y;
const OPERATOR = /2>&1(?=[ \t\n|<>]|$)|2?>>?(?![>&|(])|<(?![<>&(])|\|(?![|&])/y;

/** Takes in a descriptor's number, so that it is never taken for an argument. */
const FOREIGN_OPERATOR = /(?:(?:\d|\\\n)+|\{\w+\})?[<>][<>&|(]*|&>+|[;&|()]+/y;

/** Plain text, a quotation of either kind, an escape, or a value. */
const PIECE = /[^ \t\n;&|()<>'"\\\0]+|'[^']*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|\\[^\0]|\0/y;

/** In double quotes: an escape, or the start of what a shell would expand. */
const IN_QUOTES = /\\[\n"$\\`]|`|\$(?:\\\n)*[\w{([*@#?$!-]|\0/g;

const AS_TEXT = 'Quote it if it is text.';
const EXPANSION = `Interpolate the value, as in \${process.env.HOME} or \${await $\`date\`.text()}, or put it in single quotes.`;

const ADVICE: [RegExp, string][] = [
  [/^(&&|;|\n)/, 'Await one command after the other; to continue one on the next line, end the line with \\.'],
  [/^\|\|/, 'Catch the error, or use $({ check: false }) and look at the status.'],
  [/^&$/, 'Keep the job and await it later, or use background().'],
  [/^<</, 'Use $({ input }).'],
  [/[<>]|\|&/, 'The redirections are <, >, >>, 2>, 2>> and 2>&1, and the options stdout and stderr do more.'],
];

/** A bracket or a brace is sought only from the first one, which keeps the time linear. */
const EXPANSIONS: [RegExp, string][] = [
  [/`|\$(?:\w+|[{[*@#?$!-])/, EXPANSION],
  [/[*?]|\[(?<=^[^[]*\[).*\]/s, `Interpolate an array of the files. ${AS_TEXT}`],
  [/\{(?<=^[^{]*\{)(?:(?!,|\.\.).)*(?:,|\.\.).*\}/s, `Interpolate an array of the words. ${AS_TEXT}`],
  [/^(?:[A-Za-z_]\w*\+?=(?:.*:)?)?~/s, `Interpolate the home folder, as in \${process.env.HOME}. ${AS_TEXT}`],
  [/^#/, `Put a comment outside the template. ${AS_TEXT}`],
];

/** Splits the literal text of a template as bash would, and fills in its values, which are never split or searched. */
export function tokenize(literals: readonly string[], values: readonly (string | readonly string[])[]): Token[] {
  const source = literals.join(DATA).replace(/^[ \t\n]+/, '');
  const refuse = (found: string, advice: string): never => refuseIn(literals, found, advice);
  const remaining = [...values];
  const tokens: Token[] = [];
  let at = 0;

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const [found] = pattern.exec(source) ?? [];
    at += found?.length ?? 0;
    return found;
  };

  const nextValue = (): string => {
    const value = remaining.shift();
    if (typeof value === 'string') return value;
    throw new TypeError(
      `Cannot run a command: an array must stand alone, outside any word or quotes, got ${shown(value)}`,
    );
  };

  const unquote = (piece: string): string => {
    if (piece === DATA) return nextValue();
    if (piece.startsWith('\\')) return piece.slice(1);
    if (piece.startsWith("'")) {
      // JavaScript needs that backslash, and a shell would keep it.
      const [doubt] = /\\(`|\$\{)/.exec(piece) ?? [];
      if (doubt) refuse(doubt, 'In single quotes the backslash may or may not be meant. Interpolate the text.');
      return piece.slice(1, -1).replaceAll(DATA, nextValue);
    }
    return piece.slice(1, -1).replace(IN_QUOTES, (found) => {
      if (found === DATA) return nextValue();
      return found.startsWith('\\') ? found.slice(1).replace('\n', '') : refuse(found, EXPANSION);
    });
  };

  const readWord = (): Token => {
    const pieces: string[] = [];
    for (let piece = take(PIECE); piece; piece = take(PIECE)) if (piece !== '\\\n') pieces.push(piece);
    if (pieces.length === 0 || /['"\\]/.test(source[at] ?? '')) {
      refuse(source[at] ?? '', source[at] === '\\' ? 'Write \\\\ for a backslash.' : 'The quote is never closed.');
    }
    if (pieces.join('') === DATA && Array.isArray(remaining[0])) return { words: remaining.shift() as string[] };
    const word = { text: '', bare: '' };
    for (const piece of pieces) {
      const isPlain = !/^['"\\\0]/.test(piece);
      if (word.bare.endsWith('$') && /^['"]/.test(piece)) refuse(`$${piece[0]}`, 'Interpolate the text.');
      word.text += isPlain ? piece : unquote(piece);
      word.bare += isPlain ? piece : DATA;
    }
    checkWord(word.bare, refuse);
    return word;
  };

  for (take(BLANKS); at < source.length; take(BLANKS)) {
    if (take(/\n[ \t\n]*/y)) {
      const last = tokens.at(-1) ?? {};
      const goesOn = 'operator' in last && last.operator === '|';
      if (!goesOn && at < source.length) refuse('\n', adviceFor('\n'));
      continue;
    }
    const operator = take(OPERATOR) as FileOperator | undefined;
    const foreign = operator ? undefined : take(FOREIGN_OPERATOR);
    if (foreign) refuse(foreign, adviceFor(foreign));
    tokens.push(operator ? { operator } : readWord());
  }
  return tokens;
}

export function refuseIn(literals: readonly string[], found: string, advice: string): never {
  throw new SyntaxError(`Cannot run ${showTemplate(literals)}: no shell runs it, got ${shown(found)}. ${advice}`);
}

export function showTemplate(literals: readonly string[]): string {
  return shown(literals.join('…').trim());
}

/** Refuses what bash would expand. */
function checkWord(bare: string, refuse: (found: string, advice: string) => never): void {
  for (const [pattern, advice] of EXPANSIONS) {
    const [found] = pattern.exec(bare) ?? [];
    if (found) refuse(found.replaceAll(DATA, '…'), advice);
  }
}

function adviceFor(operator: string): string {
  const advice = operator.startsWith('(') ? EXPANSION : ADVICE.find(([pattern]) => pattern.test(operator))?.[1];
  return advice ?? AS_TEXT;
}
