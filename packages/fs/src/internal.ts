// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { Draft } from './draft.ts';
export { decodeText, encode, lineEnding, NO_NUL, type TextFile, unreadable } from './encoding.ts';
export { nameTest } from './glob.ts';
export { dialectOf } from './ini-dialect.ts';
export { DEFAULT_SECTION, namesOf, type Outline } from './ini-key.ts';
export { type Dialect, isComment, isVoid, parseIni, type Setting } from './ini-parser.ts';
export { list } from './listing.ts';
export { Replacement } from './replacement.ts';
export { makeParents } from './write.ts';
