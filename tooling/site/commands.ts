import { type Entry, legacyNote, publicVariables } from '../../packages/cli/src/discovery/catalogue.ts';

/** Where a TypeScript function is documented, relative to a page of commands. */
type Linker = (exportName: string) => string;

/** The Markdown page of one package's commands, made from their declarations. */
export function commandsPage(module: string, entries: readonly Entry[], link: Linker): string {
  const legacy = entries.filter((entry) => entry.legacy);
  return [
    `# Commands of ${module}`,
    'Call each as `shellac NAME`, or as a bash function after `eval "$(shellac init bash)"`.',
    ...entries.filter((entry) => !entry.legacy).map((entry) => `## ${describe(entry, link)}`),
    ...(legacy.length > 0 ? ['## For old scripts'] : []),
    ...legacy.map((entry) => `### ${describe(entry, link)}`),
  ].join('\n\n');
}

export function usageBlock({ usage, bashOnly }: Entry): string {
  return ['```text', ...usage.map((form) => (bashOnly ? form : `shellac ${form}`)), '```'].join('\n');
}

function describe(entry: Entry, link: Linker): string {
  const { name, summary, details = '', options, aliases, shadows, stdin, env, includes, signatures, bashOnly } = entry;
  const functions = new Set(signatures.map((signature) => /^\w+/.exec(signature)?.[0] ?? ''));
  const facts = {
    Stdin: plain(stdin ?? ''),
    Variables: codes(publicVariables(env)),
    Aliases: codes(aliases),
    'Shadowing name': codes(shadows ? [shadows] : []),
    'Include paths': codes(includes),
    TypeScript: [...functions].map(link).join(', '),
  };
  return [
    name,
    usageBlock(entry),
    legacyNote(entry),
    plain(`${summary}. ${details}${bashOnly ? ' It acts on the calling shell, so it is only a bash function.' : ''}`),
    [
      ...options.map(({ spelling, help }) => `- \`${spelling}\`: ${plain(help)}.`),
      ...Object.entries(facts).flatMap(([label, text]) => (text ? [`- **${label}:** ${text}`] : [])),
    ].join('\n'),
  ].join('\n\n');
}

function codes(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

/** Help is written for a terminal, so nothing in it is markup. */
function plain(text: string): string {
  return text.replace(/[\\`*_{}[\]<>&@~|#]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
