// Sucrase drops types with no regard for what the rest then means. This mends each such case, or refuses it.
import type * as Sucrase from 'sucrase';
import type * as Parser from 'sucrase/dist/types/parser/index.js';

interface Token {
  text: string;
  start: number;
  end: number;
  isType: boolean;
}

/** How Sucrase sets a member of an enum that is not a plain string: both ways, which is right only for a number. */
const MEMBER = /([\p{ID_Continue}$]+)\[\1\[("[^"\n]*")\] = (.+?)\] = \2;/gu;

/** These are reserved, so no variable has such a name. */
const MODIFIER = /^(private|protected|public)$/;

const CAST = /^(as|satisfies)$/;

/** No line may end between one of these and what follows it. */
const CLINGING = /^(return|throw|yield|async)$/;

/** The operators that bind at least as tightly as a cast, from the loosest. */
const LEVELS = [/^([<>]=?|in|instanceof)$/, /^(<<|>>>?)$/, /^[-+]$/, /^[*/%]$/, /^\*\*$/];
const levelOf = (token: Token | undefined): number => LEVELS.findIndex((level) => level.test(token?.text ?? ''));

/** Every line stays where it was. An error has the `pos` in `text` that it is about. */
export function withoutTypes(text: string, isCommon: boolean): string {
  const { transform }: typeof Sucrase = require('sucrase');
  const transforms: Sucrase.Transform[] = isCommon ? ['typescript', 'imports'] : ['typescript'];
  const { code } = transform(guarded(text), { transforms, disableESTransforms: true, preserveDynamicImport: true });
  return text.includes('enum') ? code.replace(MEMBER, "if (typeof ($1[$2] = $3) === 'number') $1[$1[$2]] = $2;") : code;
}

/** The same program, written so that it does not depend on its types to say where a statement ends. */
function guarded(text: string): string {
  const { parse }: typeof Parser = require('sucrase/dist/parser');
  const tokens = parse(text, false, true, false).tokens.map(({ start, end, isType }) => ({
    text: text.slice(start, end),
    start,
    end,
    isType,
  }));
  let [result, copied] = ['', 0];
  const replace = (start: number, end: number, replacement: string): void => {
    result += text.slice(copied, start) + replacement;
    copied = end;
  };
  for (const [from, to] of erasedRanges(tokens)) {
    const types = tokens.slice(from, to);
    const [first, last, next] = [types[0], types.at(-1), tokens[to]] as [Token, Token, Token];
    checkNoNamespace(types);
    if (CAST.test(first.text)) checkGrouping(tokens, from, next, text);
    if (!first.isType && MODIFIER.test(first.text)) {
      // The `[` or `*` that follows would go on with the field before.
      replace(first.start, first.end, ';');
    } else if (first.text === '<') {
      // The line breaks of `return <T\n>value` go in front of the keyword.
      let keyword = from;
      while (CLINGING.test(tokens[keyword - 1]?.text ?? '')) keyword--;
      const { start } = tokens[keyword] as Token;
      const breaks = text.slice(first.start, next.start).replace(/[^\n]/g, '');
      if (keyword < from && breaks) replace(start, next.start, `${breaks}${text.slice(start, first.start)} `);
    } else {
      // A statement that the types ended would run on into the next, unless this is a cast and that an operator.
      const isEnded =
        /^[;}]$/.test(last.text) || (last.text !== ',' && text.slice(last.end, next.start).includes('\n'));
      const joining = CAST.test(first.text) && last.text !== ';' ? /^[([`]/ : /^[-+*([`/]/;
      if (isEnded && joining.test(next.text)) replace(next.start, next.start, ';');
    }
  }
  return result + text.slice(copied);
}

/** Where each run of types begins and ends. So too for what else may be dropped: a modifier, and the end of an import. */
function* erasedRanges(tokens: readonly Token[]): Generator<[from: number, to: number]> {
  for (let at = 0; at < tokens.length; at++) {
    const [from, { text, isType }] = [at, tokens[at] as Token];
    const [before, after] = [tokens[at - 1]?.text ?? '', tokens[at + 1]?.text ?? ''];
    if (isType) while (tokens[at + 1]?.isType) at++;
    else if (text === 'from' && /^['"]/.test(after)) at += tokens[at + 2]?.text === ';' ? 2 : 1;
    else if (!MODIFIER.test(text) || /[.#]$/.test(before) || !/^[[*]$/.test(after)) continue;
    yield [from, at + 1];
  }
}

/** Sucrase takes every namespace for one of types, and would drop its code in silence. */
function checkNoNamespace(types: readonly Token[]): void {
  let depth = 0;
  for (const [at, { text, start }] of types.entries()) {
    depth += Number(text === '{' || text === '${') - Number(text === '}');
    if (depth > 0 || !/^(namespace|module)$/.test(text) || types[at - 1]?.text === 'declare') continue;
    if (!/^[.{]$/.test(types[at + 2]?.text ?? '') || !/^[\p{ID_Start}$_]/u.test(types[at + 1]?.text ?? '')) continue;
    throw refusal('A namespace cannot be run; use a module, or `declare namespace` for types alone', start);
  }
}

/** TypeScript reads `a + b as T * c` as `(a + b) * c`, which it no longer is without the cast. */
function checkGrouping(tokens: readonly Token[], cast: number, next: Token, text: string): void {
  // Back through what the cast takes in, passing over all that is in brackets.
  for (let [at, depth] = [cast - 1, 0]; at > 0 && levelOf(next) > 0; at--) {
    const [before, token] = [tokens[at - 1], tokens[at]] as [Token, Token];
    if (token.isType) continue;
    depth += Number(/^[)\]}]$/.test(token.text)) - Number(/^([([{]|\$\{)$/.test(token.text));
    if (depth > 0) continue;
    const level = levelOf(token);
    // An operator that follows no value is a sign.
    const followsValue = /[\p{ID_Continue}$)\]'"`]$/u.test(before.text) && !CLINGING.test(before.text);
    const isLooser = level < 0 && /^[-+*/%<>=!&|^?:;,]+$/.test(token.text) && !/^(!|\+\+|--)$/.test(token.text);
    const startsStatement =
      level < 0 && followsValue && token.text !== '.' && text.slice(before.end, token.start).includes('\n');
    if (depth < 0 || isLooser || startsStatement) return;
    // Powers group to the right, so two of them are regrouped too.
    if (level >= 0 && followsValue && (level < levelOf(next) || (token.text === '**' && next.text === '**'))) {
      throw refusal('This cast needs parentheses to say what it takes in', next.start);
    }
  }
}

function refusal(message: string, pos: number): SyntaxError {
  return Object.assign(new SyntaxError(message), { pos });
}
