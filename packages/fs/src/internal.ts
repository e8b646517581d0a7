// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { editContent } from './change/ensure.ts';
export { awaitsPath, changeFiles, REAL } from './change/gate.ts';
export { Preview } from './change/preview.ts';
export { systemError } from './file/errors.ts';
export { list } from './file/listing.ts';
export { makeParents, resolved } from './file/place.ts';
export { dialectOf } from './ini/dialect.ts';
export { DEFAULT_SECTION, namesOf, type Outline } from './ini/key.ts';
export { type Dialect, isComment, isVoid, parseIni, type Setting } from './ini/parser.ts';
export { nameTest } from './search/name.ts';
export { decodeText, encode, lineEnding, NO_NUL, type TextFile, unreadable, wholeLines } from './text/encoding.ts';
export { Replacement } from './write/replacement.ts';
export { appendContent, piecesOf, writeContent } from './write/write.ts';
