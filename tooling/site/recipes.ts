import { readFileSync } from 'node:fs';
import { fromRoot } from '../workspace.ts';

/** The whole jobs of `docs/examples/`, in the order of a server's life. */
export const RECIPES = {
  'Set up a host': ['provision.ts', 'provision.sh'],
  'Deploy and roll back': ['deploy.ts'],
  'Back up a database': ['backup.ts'],
  'Cut a release': ['release.ts'],
  'Sum up access logs': ['logs.ts'],
  'Run on a fleet': ['fleet.ts'],
};

export const examplePath = (name: string): string => fromRoot('docs/examples', name);

/** Each script whole, so that it can be copied. Its opening comment says what it is for. */
export function recipePage(title: string, names: readonly string[]): string {
  const scripts = names.map((name) => {
    const code = readFileSync(examplePath(name), 'utf8');
    return `Save this as \`${name}\`:\n\n\`\`\`\`${name.endsWith('.sh') ? 'bash' : 'ts'}\n${code}\`\`\`\``;
  });
  return [`# ${title}`, ...scripts].join('\n\n');
}
