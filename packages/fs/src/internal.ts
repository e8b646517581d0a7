// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
// Public functions are here too, so that those packages load nothing else.

export { editContent } from './change/ensure.ts';
export { awaitsPath, changeFiles, REAL } from './change/gate.ts';
export { Preview } from './change/preview.ts';
export { readChunks } from './file/chunks.ts';
export { systemError } from './file/errors.ts';
export { list } from './file/listing.ts';
export { makeParents, resolved } from './file/place.ts';
export { dialectOf } from './ini/dialect.ts';
export { DEFAULT_SECTION, namesOf, type Outline } from './ini/key.ts';
export { type Dialect, isComment, isVoid, parseIni, type Setting } from './ini/parser.ts';
export { withEditLock } from './lock/lock.ts';
export { nameTest } from './search/name.ts';
export { walk } from './search/walk.ts';
export { decodeText, encode, lineEnding, NO_NUL, type TextFile, unreadable, wholeLines } from './text/encoding.ts';
export { Transcoder } from './text/transcoder.ts';
export { Replacement } from './write/replacement.ts';
export { appendContent, appendFile, type Content, piecesOf, sponge, writeContent, writeFile } from './write/write.ts';
