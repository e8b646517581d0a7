import { EDGE } from '../character.ts';

/** Tells whether a code point belongs. */
export type CharacterSet = (code: number) => boolean;

/** The code points from one to another, both included. */
type Range = readonly [first: number, last: number];

/** The classes of a UTF-8 locale in glibc. They are source, because each `\p` takes time to load. */
const CLASSES = {
  alnum: '[\\p{Alpha}\\p{Nd}]',
  alpha: '(?!\\d)[\\p{Alpha}\\p{Nd}]',
  blank: '(?![\\xa0\\u2007\\u202f])[\\t\\p{Zs}]',
  cntrl: '[\\p{Cc}\\u2028\\u2029]',
  digit: '\\d',
  graph: '[^\\p{Cc}\\p{Cn}\\p{Cs}\\p{Z}]|[\\xa0\\u2007\\u202f]',
  lower: '[\\p{Lower}\\u01c5\\u01c8\\u01cb\\u01f2]',
  print: '[^\\p{Cc}\\p{Cn}\\p{Cs}\\u2028\\u2029]',
  punct: '[^\\p{Cc}\\p{Cn}\\p{Cs}\\p{Z}\\p{Alpha}\\p{Nd}]|[\\xa0\\u2007\\u202f]',
  space: '(?![\\xa0\\u2007\\u202f\\ufeff])\\s',
  upper: '[\\p{Upper}\\p{Lt}]',
  xdigit: '[\\dA-Fa-f]',
};

type ClassName = keyof typeof CLASSES;

export type Member = Range | ClassName;

export const WORD: readonly Member[] = ['alnum', [0x5f, 0x5f]];

const expressions: Partial<Record<ClassName, RegExp>> = {};

export function isClassName(name: string): name is ClassName {
  return Object.hasOwn(CLASSES, name);
}

export function setOf(members: readonly Member[], negated = false): CharacterSet {
  const decide: CharacterSet = (code) => members.some((member) => holds(member, code)) !== negated;
  const ascii: boolean[] = [];
  return (code) => {
    if (code >= 0x80) return decide(code);
    ascii[code] ??= decide(code);
    return ascii[code];
  };
}

export function isWord(code: number): boolean {
  if (code >= 0x80) return holds('alnum', code);
  return code !== EDGE && /\w/.test(String.fromCharCode(code));
}

function holds(member: Member, code: number): boolean {
  if (typeof member !== 'string') return code >= member[0] && code <= member[1];
  expressions[member] ??= new RegExp(CLASSES[member], 'u');
  return expressions[member].test(String.fromCodePoint(code));
}
