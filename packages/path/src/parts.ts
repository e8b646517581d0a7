/** Options of {@link stripExtension}. */
export interface StripExtensionOptions {
  /** Strips every extension, not only the last. */
  all?: boolean | undefined;
}

/**
 * Tells whether a path starts at the root. `~/x` and the empty string do not.
 *
 * @shell path_is_absolute
 * @example
 * ```ts
 * isAbsolute('/srv/app'); // => true
 * isAbsolute('~/app'); // => false
 * ```
 */
export function isAbsolute(path: string): boolean {
  return path.startsWith('/');
}

/**
 * Tells whether a path does not start at the root: the opposite of {@link isAbsolute}.
 *
 * @shell path_is_relative
 * @example
 * ```ts
 * isRelative('../app'); // => true
 * ```
 */
export function isRelative(path: string): boolean {
  return !isAbsolute(path);
}

/**
 * Gives the last component of a path, as POSIX `basename` does.
 *
 * @param suffix - Literal text to take off the end, unless it is the whole name.
 *
 * @shell path_basename
 * @example
 * ```ts
 * basename('/srv/photos/1.jpg', '.jpg'); // => '1'
 * basename('/srv/photos/'); // => 'photos'
 * ```
 */
export function basename(path: string, suffix = ''): string {
  const { name } = split(path);
  if (name === '') return path.slice(0, 1);
  return name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
}

/**
 * Gives all but the last component of a path, as POSIX `dirname` does.
 *
 * @shell path_dirname
 * @example
 * ```ts
 * dirname('/srv/photos/1.jpg'); // => '/srv/photos'
 * dirname('1.jpg'); // => '.'
 * ```
 */
export function dirname(path: string): string {
  return withoutTrailingSlashes(split(path).directory) || (isAbsolute(path) ? '/' : '.');
}

/**
 * Gives what follows the last dot of the name, if it has one. Dots that open the name do not count.
 *
 * @shell path_extension
 * @example
 * ```ts
 * extension('backup.tar.gz'); // => 'gz'
 * extension('.bashrc'); // => undefined
 * ```
 */
export function extension(path: string): string | undefined {
  const { name } = split(path);
  const dot = extensionDot(name);
  return dot === undefined ? undefined : name.slice(dot + 1);
}

/**
 * Gives the name without its directory and its last extension.
 *
 * @shell path_stem
 * @example
 * ```ts
 * stem('/srv/backup.tar.gz'); // => 'backup.tar'
 * ```
 */
export function stem(path: string): string {
  return basename(stripExtension(path));
}

/**
 * Takes the extension off a path. Directories and trailing slashes stay as written.
 *
 * @shell path_strip_extension
 * @example
 * ```ts
 * stripExtension('v1.0/backup.tar.gz'); // => 'v1.0/backup.tar'
 * stripExtension('v1.0/backup.tar.gz', { all: true }); // => 'v1.0/backup'
 * ```
 */
export function stripExtension(path: string, { all = false }: StripExtensionOptions = {}): string {
  const { directory, name, slashes } = split(path);
  return directory + name.slice(0, extensionDot(name, all ? 'first' : 'last')) + slashes;
}

/**
 * Takes one extension off the name and adds `ending` exactly as given: no dot is supplied.
 *
 * @throws RangeError if the path has no name to add to, as `/` has none.
 *
 * @shell path_replace_extension
 * @example
 * ```ts
 * replaceExtension('docs/guide.md', '.html'); // => 'docs/guide.html'
 * replaceExtension('photo.jpg', '_small.jpg'); // => 'photo_small.jpg'
 * ```
 */
export function replaceExtension(path: string, ending: string): string {
  const { directory, name, slashes } = split(path);
  if (name === '' && ending !== '') {
    throw new RangeError(`Cannot replace an extension: the path must have a name, got ${JSON.stringify(path)}`);
  }
  return directory + name.slice(0, extensionDot(name)) + ending + slashes;
}

export function withoutTrailingSlashes(path: string): string {
  // A loop, because /\/+$/ takes quadratic time on many inner slashes.
  let end = path.length;
  while (path[end - 1] === '/') end--;
  return path.slice(0, end);
}

/** Cuts a path into three pieces that add up to it. */
function split(path: string): { directory: string; name: string; slashes: string } {
  const bare = withoutTrailingSlashes(path);
  const start = bare.lastIndexOf('/') + 1;
  return { directory: bare.slice(0, start), name: bare.slice(start), slashes: path.slice(bare.length) };
}

function extensionDot(name: string, which: 'first' | 'last' = 'last'): number | undefined {
  const start = name.search(/[^.]/);
  const dot = which === 'first' ? name.indexOf('.', start) : name.lastIndexOf('.');
  return start >= 0 && dot > start ? dot : undefined;
}
