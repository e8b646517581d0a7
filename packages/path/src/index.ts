export {
  isExecutable,
  isOwned,
  isReadable,
  isSetgid,
  isSetuid,
  isSticky,
  isWriteable,
  type OwnedOptions,
} from './access.ts';
export { fromBytes, toBytes, toFsPath } from './bytes.ts';
export { isModifiedSinceRead, isNewer, isOlder, isSameFile } from './compare.ts';
export { hasContent, isEmptyDir, isGitdir } from './content.ts';
export {
  exists,
  isBlockDevice,
  isCharDevice,
  isDirectory,
  isFifo,
  isFile,
  isHardlink,
  isSocket,
  isSymlink,
} from './kind.ts';
export { normalize, relative, stripTrailingSlash, withTrailingSlash } from './normalize.ts';
export {
  basename,
  dirname,
  extension,
  isAbsolute,
  isRelative,
  replaceExtension,
  type StripExtensionOptions,
  stem,
  stripExtension,
} from './parts.ts';
export { absolute, type CanonicalOptions, canonical } from './resolve.ts';
