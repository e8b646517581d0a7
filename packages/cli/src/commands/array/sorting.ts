import { runProgramSync } from '@shellac/core';
import { Decimal } from '@shellac/num';
import { fromBytes, toBytes } from '@shellac/path';
import type { Shell } from '../../bash/shell.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';

const COLLATION = ['LC_ALL', 'LC_COLLATE', 'LANG'];

/** The locale by which a program that the shell starts would sort, unless that is by bytes. */
export function collationOf(shell: Shell): string | undefined {
  const isByBytes = (locale: string) => /^(|C|POSIX|C\.UTF-?8)$/i.test(locale);
  const values = shell.variables(COLLATION);
  // Asking what is exported takes a subshell.
  if (COLLATION.every((name) => isByBytes(values[name] ?? ''))) return undefined;
  const exported = shell.expand('"$(builtin compgen -e L)"').join().split('\n');
  const locale = COLLATION.map((name) => exported.includes(name) && values[name]).find(Boolean) || '';
  return isByBytes(locale) ? undefined : locale;
}

export function sortInLocale(elements: readonly string[], locale: string, context: Context): string[] {
  context.standAlone();
  const input = toBytes(elements.map((element) => `${element}\0`).join(''));
  const { status, stdoutBytes, stderr } = runProgramSync('sort', ['-z'], { input, env: { LC_ALL: locale } });
  if (status !== 0) throw new Failure(stderr.trim() || `sort ended with status ${status}`, status);
  return fromBytes(stdoutBytes).split('\0').slice(0, -1);
}

export function sortByBytes(elements: readonly string[]): string[] {
  return elements.map(toBytes).sort(Buffer.compare).map(fromBytes);
}

/** As `LC_ALL=C sort -n` does. */
export function sortByNumber(elements: readonly string[]): string[] {
  return sortByBytes(elements)
    .map((element) => {
      const [, sign = '', whole = '', fraction = ''] = /^[ \t\n]*(-?)(\d*)(?:\.(\d*))?/.exec(element) ?? [];
      return { element, value: new Decimal(BigInt(`${sign}0${whole}${fraction}`), fraction.length) };
    })
    .sort((a, b) => a.value.compare(b.value))
    .map(({ element }) => element);
}
