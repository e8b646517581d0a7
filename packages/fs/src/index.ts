export type { ArchiveOptions } from './archive/archiver.ts';
export { compress } from './archive/compress.ts';
export { type ExtractOptions, extract } from './archive/extract.ts';
export { type BackupOptions, backup, isBackedUp, type RestoreOptions, restore } from './backup/backup.ts';
export type { DraftCheck } from './change/check.ts';
export {
  type EnsureDirOptions,
  type EnsureFileOptions,
  ensureDir,
  ensureFile,
  ensureSymlink,
} from './change/ensure.ts';
export type { Attributes } from './change/rights.ts';
export { type DiffOptions, diff } from './diff/diff.ts';
export { readChunks } from './file/chunks.ts';
export { type HashAlgorithm, type HashOptions, hash } from './file/hash.ts';
export type { EntryType } from './file/listing.ts';
export { type FileStat, fileAge, fileSize, permissions, stat, whoowns } from './file/stat.ts';
export { iniVal, type SetIniOptions, setIniVal } from './ini/ini.ts';
export type { IniKey } from './ini/key.ts';
export { type EditLockOptions, withEditLock } from './lock/lock.ts';
export { type CompareOptions, type Difference, dirCompare } from './search/comparison.ts';
export { type GlobOptions, glob } from './search/glob.ts';
export { type CountOptions, count, type Entry, type EntryOptions, type WalkOptions, walk } from './search/walk.ts';
export { base64Decode, base64Encode } from './text/base64.ts';
export type { Encoding, ReadOptions } from './text/encoding.ts';
export { appendLine, type ReadFileOptions, readFile, readLines } from './text/lines.ts';
export { Transcoder, type TranscoderOptions } from './text/transcoder.ts';
export { copy, move } from './tree/copy.ts';
export { type Rename, type RenameOptions, renameExtension } from './tree/extension.ts';
export { type PruneOptions, prune } from './tree/prune.ts';
export { type RemoveOptions, remove } from './tree/remove.ts';
export type { WriteOptions } from './write/replacement.ts';
export { emptyFile, touch } from './write/touch.ts';
export { appendFile, type Content, type SpongeOptions, sponge, writeFile } from './write/write.ts';
