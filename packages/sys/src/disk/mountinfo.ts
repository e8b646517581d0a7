/** A line of a process's `mountinfo`. */
export interface MountInfo {
  /** The folder of the file system that is mounted, which is not its top for a bind mount. */
  root: string;
  target: string;
  type: string;
  source: string;
  /** The options of the file system. */
  options: string;
}

/** The mounts whose line matches, less those that a later one covers. A host may have thousands of others. */
export function mountsIn(text: string, wanted: RegExp): MountInfo[] {
  const byTarget = new Map<string, MountInfo>();
  for (const line of text.split('\n').filter((each) => wanted.test(each))) {
    const fields = line.includes('\\') ? line.split(' ').map(unescaped) : line.split(' ');
    const [, , , root = '', target = ''] = fields;
    const [type = '', source = '', options = ''] = fields.slice(fields.indexOf('-', 6) + 1);
    byTarget.set(target, { root, target, type, source, options });
  }
  return [...byTarget.values()];
}

/** The kernel writes white space and a backslash in octal. */
export function unescaped(text: string): string {
  return text.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)));
}
