// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { Draft } from './draft.ts';
export { decodeText, encode, lineEnding, NO_NUL, type TextFile, unreadable } from './encoding.ts';
export { ensureContent } from './ensure.ts';
export { systemError } from './errors.ts';
export { awaitsPath, changeFiles, REAL } from './gate.ts';
export { dialectOf } from './ini-dialect.ts';
export { DEFAULT_SECTION, namesOf, type Outline } from './ini-key.ts';
export { type Dialect, isComment, isVoid, parseIni, type Setting } from './ini-parser.ts';
export { list } from './listing.ts';
export { nameTest } from './name.ts';
export { makeParents } from './place.ts';
export { Preview } from './preview.ts';
export { Replacement } from './replacement.ts';
export { appendContent, piecesOf, writeContent } from './write.ts';
