import { readFileSync } from 'node:fs';
import type { Entry } from '../../packages/cli/src/discovery/catalogue.ts';
import { readCatalogue } from '../catalogue.ts';
import { fromRoot } from '../workspace.ts';

/** One row of the page of idioms. Each cell is given as its pieces of code. */
export interface Idiom {
  /** The `##` and `###` headings that it is under. */
  part: string;
  topic: string;
  bash: string[];
  commands: string[];
  typescript: string[];
  /** Whether its command is marked as existing only in bash. */
  isBashOnly: boolean;
  /** Whether words stand in for the TypeScript. */
  isExplained: boolean;
}

export function readIdioms(): Idiom[] {
  const idioms: Idiom[] = [];
  let [part, topic] = ['', ''];
  for (const line of readFileSync(fromRoot('docs/bash-idioms.md'), 'utf8').split('\n')) {
    part = /^## (.+)/.exec(line)?.[1] ?? part;
    topic = /^### (.+)/.exec(line)?.[1] ?? topic;
    if (!line.startsWith('|') || /^\| (Bash|-+) /.test(line)) continue;
    const cells = line.split(/(?<!\\)\|/).slice(1, -1);
    if (cells.length !== 3) throw new SyntaxError(`A row must have three cells, got ${line}`);
    const [bash = '', command = '', typescript = ''] = cells;
    idioms.push({
      part,
      topic,
      bash: codeIn(bash),
      commands: codeIn(command),
      typescript: codeIn(typescript),
      isBashOnly: command.includes('†'),
      isExplained: /^_.+_$/.test(typescript.trim()),
    });
  }
  return idioms;
}

/** Makes the function that finds what a row's commands say wrongly of the real ones. */
export function commandChecker(): (idiom: Pick<Idiom, 'commands' | 'isBashOnly'>) => string[] {
  const entries = new Map(readCatalogue().functions.map((entry) => [entry.name, entry]));
  return ({ commands, isBashOnly }) =>
    commands
      .flatMap((command) => command.replace(/'[^']*'|"[^"]*"/g, 'WORD').split(' | '))
      .flatMap((call) => {
        const [name = '', ...words] = call.split(' ');
        const entry = entries.get(name);
        if (!entry) return [`${name} is not a command`];
        const unknown = words.filter((word) => /^(--?[a-z]|-0$)/i.test(word) && !flagsOf(entry).includes(word));
        const isMarkedRightly = Boolean(entry.bashOnly) === isBashOnly;
        return [
          ...unknown.map((flag) => `${name} has no ${flag}`),
          ...(isMarkedRightly ? [] : [`${name} is mismarked`]),
        ];
      });
}

function flagsOf({ options }: Entry): string[] {
  return options.flatMap(({ spelling }) => spelling.split(/[| ]/));
}

function codeIn(cell: string): string[] {
  return Array.from(cell.matchAll(/`([^`]+)`/g), ([, code = '']) => code.replaceAll('\\|', '|'));
}
