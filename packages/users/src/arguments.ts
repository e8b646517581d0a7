import { type Root, resolveInRoot } from '@shellac/core';

type Program = 'useradd' | 'groupadd';

/** `-P` or `-R`, with the options before it that take no value, and with its own value if that is joined to it. */
const BUNDLE = { useradd: /^-([DFlmMNorU]*)([PR])(.*)/s, groupadd: /^-([for]*)([PR])(.*)/s };

/** The one option whose value may well look like an option. */
const COMMENT = /^(?:-[DFlmMNorU]*c|--co[a-z]*)$/;

/**
 * Gives the arguments with each root and prefix in a form that counts. Both programs accept `-PDIR`, `-rP DIR` and
 * `--pref DIR` too, but then ignore the folder, and change this machine.
 */
export function spelledOut(program: Program, args: readonly string[]): string[] {
  return args.flatMap((arg, at) => {
    if (COMMENT.test(args[at - 1] ?? '')) return arg;
    const [, flags, letter, value] = BUNDLE[program].exec(arg) ?? [];
    if (letter) return [...(flags ? [`-${flags}`] : []), `-${letter}`, ...(value ? [value] : [])];
    return arg.replace(/^--pr(?:e|ef|efi)?(?==|$)/, '--prefix').replace(/^--ro{0,2}(?==|$)/, '--root');
  });
}

/** The system that such arguments would change. Each program enters its root first, and finds its prefix in that. */
export function targetOf(args: readonly string[], root: string | undefined): Root {
  const folder = (short: string, long: string) => {
    const at = args.findIndex((arg) => arg === short || arg === long || arg.startsWith(`${long}=`));
    const value = args[at]?.includes('=') ? args[at].slice(long.length + 1) : args[at + 1];
    return at < 0 || value === '' || value === '/' ? undefined : value;
  };
  const [outer = root, prefix] = [folder('-R', '--root'), folder('-P', '--prefix')];
  if (prefix === undefined) return { root: outer };
  return { root: outer === undefined ? prefix : resolveInRoot(prefix, { root: outer }) };
}

/** The groups that the arguments of `useradd` name. */
export function groupsIn(args: readonly string[]): string[] {
  const values = args.map((arg, at) => {
    const [option, joined] = /^(?:-[DFlmMNorU]*[gG]|--(?:gid|groups)(?:=|$))(.*)/s.exec(arg) ?? [];
    return option === undefined || COMMENT.test(args[at - 1] ?? '') ? '' : joined || (args[at + 1] ?? '');
  });
  return values.flatMap((value) => value.match(/[^,]+/g) ?? []);
}

/** The arguments as the end of a sentence, without the hash of a password. */
export function shown(args: readonly string[]): string {
  const words = args.map((arg, at) =>
    /^(?:-[DFflmMNorU]*p|--pa[a-z]*)$/.test(args[at - 1] ?? '')
      ? '***'
      : arg.replace(/^(-[DFflmMNorU]*p|--pa[a-z]*=).+/s, '$1***'),
  );
  const quoted = words.map((word) => (/^[^\s"]+$/.test(word) ? word : JSON.stringify(word)));
  return args.length > 0 ? ` with ${quoted.join(' ')}` : '';
}
