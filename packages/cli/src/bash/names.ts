/** The names without an underscore that scripts have always had as functions. None is ever added. */
const SETTLED = new Set(
  `addbang addln append average behead calc carve ceiling chln chomp chop chr cled confirm cpuhogs csvwrap debug die first
  floor gcd genpasswd genphrase greet helmet hr hrps1 include insln int least len lncount logmsg longest lstrip ltrim
  memhogs ntrim ord prepend printline puts range readlist requires rmln rot13 round rstrip rtrim sigexitcode signame signum
  stacktrace strlen swaphogs timestamp toarray trim trunc try urldecode urlencode wants warn whoowns`.split(/\s+/),
);

/**
 * Whether `init` leaves a name to a program on PATH, which an older script may mean by it. The function `shellac` hands
 * its calls to that program.
 */
export function yieldsToProgram(name: string): boolean {
  return !name.includes('_') && !SETTLED.has(name) && name !== 'shellac';
}

/** The file in `dist/` that defines such a name, for `include` to load. */
export function definitionFile(name: string): string {
  return `function.${name}.bash`;
}
