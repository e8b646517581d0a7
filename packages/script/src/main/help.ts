import type { OptionSpec } from './options.ts';
import type { CommandSpec } from './spec.ts';

type Row = [term: string, notes: string];

export function helpText(
  usageLine: string,
  description: string | undefined,
  options: Record<string, OptionSpec>,
  commands: Record<string, CommandSpec> | undefined,
): string {
  const commandRows = Object.entries(commands ?? {}).map(([name, spec]): Row => [name, spec.description ?? '']);
  const tables = [table('Commands', commandRows), table('Options', Object.entries(options).map(optionRow))];
  return `${[usageLine, description, ...tables].filter(Boolean).join('\n\n')}\n`;
}

function optionRow([name, spec]: [string, OptionSpec]): Row {
  const { type, short, description, required, multiple, choices } = spec;
  const value = type === 'boolean' ? '' : ` ${choices?.join('|') ?? type.toUpperCase()}`;
  const fallback = [spec.default ?? []].flat().join(', ');
  const notes = [
    description,
    fallback ? `(default: ${fallback})` : required && '(required)',
    multiple && '(repeatable)',
  ];
  const long = `--${spec.default === true ? '[no-]' : ''}${name}`;
  return [`${short ? `-${short},` : '   '} ${long}${value}`, notes.filter(Boolean).join(' ')];
}

function table(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, notes]) => `  ${term.padEnd(width)}  ${notes}`.trimEnd());
  return rows.length === 0 ? '' : [`${title}:`, ...lines].join('\n');
}
