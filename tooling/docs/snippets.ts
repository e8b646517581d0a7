import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fromRoot, libraryNames, packageNames } from '../workspace.ts';
import { readExports } from './exports.ts';

/** A fenced block of code in a comment or a page. */
export interface Snippet {
  /** Unique, and fit for a file name. */
  id: string;
  language: string;
  /**
   * The words after the language: `no-run` is only checked, and `varies` is run without comparing its output.
   * A file's name is what a reader is told to save it as.
   */
  marks: string[];
  code: string;
  /** For the example of an export: the package whose exports it may use without importing them. */
  scope?: { name: string; exports: string[] };
}

/** Every block of code that the documentation shows. */
export function readSnippets(): Snippet[] {
  const examples = libraryNames().flatMap((name) => {
    const exports = readExports(fromRoot('packages', name));
    const scope = { name, exports: exports.map((each) => (each.isValue ? each.name : `type ${each.name}`)) };
    const own = exports.filter(({ file }) => file.startsWith(fromRoot('packages', name, 'src')));
    return own.flatMap((each) =>
      fencedBlocks(each.comment, `${name}.${each.name}`).map((block) => ({ ...block, scope })),
    );
  });
  const guides = readdirSync(fromRoot('docs'));
  const pages = [
    fromRoot('README.md'),
    ...packageNames().map((name) => fromRoot('packages', name, 'README.md')),
    ...guides.flatMap((file) => (file.endsWith('.md') ? [fromRoot('docs', file)] : [])),
  ];
  const blocksOf = (page: string) =>
    fencedBlocks(readFileSync(page, 'utf8'), relative(fromRoot(), page).replaceAll('/', '.'));
  return [...examples, ...pages.flatMap(blocksOf)];
}

export function fencedBlocks(markdown: string, source: string): Snippet[] {
  return [...markdown.matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm)].map(
    ([, language = '', marks = '', code = ''], at) => ({
      id: `${source}.${at + 1}`,
      language,
      marks: marks.match(/\S+/g) ?? [],
      code,
    }),
  );
}
