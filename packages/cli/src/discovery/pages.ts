import { type Catalogue, currentFirst, type Entry, legacyNote, publicVariables } from './catalogue.ts';

type Row = readonly [label: string, text: string];

const PAGE_WIDTH = 100;

/** The ways to call the executable, other than by one of its own subcommands. */
export const CALLS: readonly Row[] = [
  ['shellac NAME [ARGUMENT...]', 'Run a function; all that follows NAME belongs to it'],
  ['shellac --json NAME [ARGUMENT...]', 'Run it and print its result as JSON'],
  ['shellac --dry-run NAME [ARGUMENT...]', 'Show what it would change, and change nothing'],
  ['shellac FILE [ARGUMENT...]', 'Run a script of TypeScript or JavaScript, such as ./job.ts'],
  ['shellac MODULE', "List a module's functions"],
];

/** What a list tells of a function. */
interface Summary {
  name: string;
  summary: string;
  legacy?: string | undefined;
}

export function summaryOf({ name, summary, legacy }: Entry): Summary {
  return { name, summary, ...(legacy && { legacy }) };
}

export function summaryLine({ name, summary, legacy }: Summary): string {
  return `  ${name.padEnd(35)} ${summary}${legacy ? ' (legacy)' : ''}`;
}

/** What `shellac MODULE` prints. */
export function listing(entries: readonly Entry[]): string {
  return currentFirst(entries)
    .map((entry) => `${summaryLine(entry)}\n`)
    .join('');
}

/** What `shellac --help` prints. */
export function overview({ tools, modules }: Catalogue): string {
  return paragraphs(
    ['shellac: a standard library for operations scripts'],
    ['Usage:', ...table([...CALLS, ...tools.map(({ usage, summary }): Row => [`shellac ${usage[0]}`, summary])])],
    ['Modules:', ...table(modules.map(({ name, summary }) => [name, summary]))],
  );
}

/** What `shellac help NAME` prints. */
export function helpPage(entry: Entry): string {
  const { usage, summary, details, options } = entry;
  return paragraphs(
    usage.map((form, at) => `${at === 0 ? 'Usage:' : '      '} ${entry.bashOnly ? '' : 'shellac '}${form}`),
    wrap(`${summary}. ${details ?? ''}`, PAGE_WIDTH),
    wrap(legacyNote(entry), PAGE_WIDTH),
    options.length > 0 ? ['Options:', ...table(options.map(({ spelling, help }) => [spelling, help]))] : [],
    table(callingRows(entry), ''),
  );
}

/** What `shellac info NAME` prints. */
export function infoPage(entry: Entry): string {
  const { name, module, includes, usage, signatures, summary, details } = entry;
  const rows = [
    ...labelled('Package:', [`@shellac/${module}`]),
    ...labelled('Include:', [includes.join(', ')]),
    ...labelled('Usage:', usage),
    ...callingRows(entry),
    ...labelled('TypeScript:', signatures.length > 0 ? signatures : ['no export of its own']),
    ...labelled('Description:', [`${summary}. ${details ?? ''}`, legacyNote(entry)]),
  ];
  return paragraphs([name, ...table(rows)]);
}

export function callingRows({ aliases, shadows, stdin, env, bashOnly }: Entry): Row[] {
  return [
    ...labelled('Aliases:', [aliases.join(', ')]),
    ...labelled('Shadows:', [shadows ?? '']),
    ...labelled('Stdin:', [stdin ?? '']),
    ...labelled('Variables:', [publicVariables(env).join(', ')]),
    ...labelled('Bash only:', [bashOnly ? 'yes, after eval "$(shellac init bash)"' : '']),
  ];
}

function labelled(label: string, texts: readonly string[]): Row[] {
  return texts.filter((text) => text !== '').map((text, at) => [at === 0 ? label : '', text]);
}

/** Two columns. A label too long to stand beside its text gets a line of its own. */
function table(rows: readonly Row[], indent = '  '): string[] {
  const width = Math.max(0, ...rows.map(([label]) => label.length).filter((length) => length < 40)) + 2;
  return rows.flatMap(([label, text]) => {
    const lines = [...(label.length < width ? [] : ['']), ...wrap(text, PAGE_WIDTH - indent.length - width)];
    return lines.map((line, at) => `${indent}${(at === 0 ? label : '').padEnd(width)}${line}`);
  });
}

function wrap(text: string, width: number): string[] {
  return text.trim().match(new RegExp(`\\S(?:.{0,${width - 1}}(?= |$)|\\S*)`, 'g')) ?? [];
}

function paragraphs(...blocks: readonly string[][]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
