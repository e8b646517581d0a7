import { type Catalogue, currentFirst, type Entry, legacyNote } from '../../../packages/cli/src/discovery/catalogue.ts';
import { CALLS, callingRows } from '../../../packages/cli/src/discovery/pages.ts';

/** shellac(1), in roff: what `shellac --help` says, and then the help of every function. */
export function manPage({ version, tools, modules, functions }: Catalogue): string {
  return `${[
    `.TH SHELLAC 1 "" "shellac ${version}" "User Commands"`,
    '.nh\n.ad l',
    '.SH NAME',
    'shellac \\- a standard library for operations scripts',
    '.SH SYNOPSIS',
    ...CALLS.flatMap(([form, text]) => item([form], [`${text}.`])),
    '.SH COMMANDS',
    ...tools.flatMap((tool) => describe(tool)),
    '.SH FUNCTIONS',
    escaped('Call each as shellac NAME, or as a bash function after eval "$(shellac init bash)".'),
    ...modules.flatMap(({ name, summary }) => [
      `.SS ${escaped(name)}`,
      escaped(`${summary}.`),
      ...currentFirst(functions.filter(({ module }) => module === name)).flatMap(describe),
    ]),
    '.SH EXIT STATUS',
    'A test answers with 0 or 1. Bad usage is usually 2, a missing program or an unknown name 127, and a closed pipe 141.',
  ].join('\n')}\n`;
}

function describe(entry: Entry): string[] {
  return item(entry.usage, [
    `${entry.summary}. ${entry.details ?? ''} ${legacyNote(entry)}`,
    ...entry.options.map(({ spelling, help }) => `${spelling}: ${help}.`),
    ...callingRows(entry).map((row) => row.join(' ')),
  ]);
}

function item(forms: readonly string[], lines: readonly string[]): string[] {
  const heads = forms.map((form) => `\\fB${escaped(form)}\\fR`);
  return ['.TP 4', heads.join('\n.TQ\n'), lines.map((line) => escaped(line.trim())).join('\n.br\n')];
}

/** Text that roff prints as it is, and that can be pasted into a shell. */
function escaped(text: string): string {
  const names: Record<string, string> = { '\\': 'rs', "'": 'aq', '`': 'ga', '^': 'ha', '~': 'ti', '"': 'dq' };
  const nameOf = (mark: string) =>
    names[mark] ?? `u${mark.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return `\\&${text.replace(/[\\'`^~"-]|[^ -~]/gu, (mark) => (mark === '-' ? '\\-' : `\\[${nameOf(mark)}]`))}`;
}
