import { checkCount } from './limits.ts';
import { anyOf, literal, product, sequence, type Words } from './words.ts';

/** Each one may cost a pass over the pattern, and a level of the stack. */
const MAX_BRACES = 1000;

const MAX_CHARACTERS = 2 ** 29;

/**
 * Gives the words that bash 5.2 makes of a pattern by brace expansion, in the same order. What is not a valid
 * expression stays as it is, a backslash makes the next character literal and is removed, and empty words are dropped.
 * Nothing else is expanded, and spaces and quote marks are ordinary characters.
 *
 * @throws RangeError, before any word is made, if there would be over 10,000,000.
 *
 * @shell array_brace_expand
 * @example
 * ```ts
 * braceExpand('{web{08..10},db}.lan'); // => ['web08.lan', 'web09.lan', 'web10.lan', 'db.lan']
 * braceExpand('app.conf{,.bak}'); // => ['app.conf', 'app.conf.bak']
 * ```
 */
export function braceExpand(pattern: string): string[] {
  const braces = pattern.split('{').length - 1;
  if (braces > MAX_BRACES) {
    throw new RangeError(`Cannot expand braces: the pattern must open at most ${MAX_BRACES}, got ${braces}`);
  }
  const { count, longest, list } = parse(pattern);
  checkCount('expand braces', count);
  if (count * longest > MAX_CHARACTERS) {
    throw new RangeError(
      `Cannot expand braces: the result must have at most ${MAX_CHARACTERS} characters, got ${count} words of up to ${longest}`,
    );
  }
  return list().filter((word) => word !== '');
}

function parse(text: string): Words {
  for (let open = nextOpening(text, 0); open >= 0; open = nextOpening(text, open + 1)) {
    const members = membersAt(text, open + 1);
    if (!members) continue;
    const body = members.join(',');
    // Even a comma in an inner expression makes this one a list, if only of one member.
    const isList = body.replace(/\\./gs, '').includes(',');
    const middle = isList ? anyOf(members.map(parse)) : (sequence(body) ?? literal(`{${body}}`));
    return product(product(literal(text.slice(0, open)), middle), parse(text.slice(open + body.length + 2)));
  }
  return literal(text);
}

/** The next brace that may open an expression: not one of `${...}`, nor that of a `{}` with which the text starts. */
function nextOpening(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text.startsWith('${', at)) [at, depth] = [at + 1, depth + 1];
    else if (text[at] === '}' && depth > 0) depth--;
    else if (text[at] === '{' && depth > 0) depth++;
    else if (text[at] === '{' && (at > 0 || text[1] !== '}')) return at;
  }
  return -1;
}

/** What lies between the commas of an expression. A brace closes it only once there has been a comma or `..`. */
function membersAt(text: string, from: number): string[] | undefined {
  const members: string[] = [];
  let mayClose = false;
  for (let at = from, start = from, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '{') depth++;
    else if (depth > 0) depth -= character === '}' ? 1 : 0;
    else if (character === '}' && mayClose) return [...members, text.slice(start, at)];
    else if (character === ',') {
      members.push(text.slice(start, at));
      [start, mayClose] = [at + 1, true];
    } else mayClose ||= text.startsWith('..', at) && text[at + 2] !== '}';
  }
  return undefined;
}
