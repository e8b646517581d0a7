import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { publicVariables } from '../../packages/cli/src/discovery/catalogue.ts';
import { readCatalogue } from '../catalogue.ts';
import { declaredName, readExports } from '../docs/exports.ts';
import { fromRoot } from '../workspace.ts';

const printer = ts.createPrinter({ removeComments: true });

/** The built declaration of each export of a package, in name order and without comments. */
export function exportSurface(name: string): string {
  const exports = readExports(fromRoot('packages', name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  return lines(
    exports.flatMap(({ localName, name: exported, file }) => {
      const built = file.replace(/\/src\/(?!.*\/src\/)(.*)\.ts$/, '/dist/$1.d.ts');
      const source = ts.createSourceFile(built, readFileSync(built, 'utf8'), ts.ScriptTarget.Latest, true);
      return source.statements
        .filter((statement) => declaredName(statement) === localName)
        .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source))
        .map((text) => text.replace(/^(export )?(declare )?/, '').replace(localName, exported));
    }),
  );
}

/** Each way to call each command of a package, or of the executable itself, with its other names and variables. */
export function commandSurface(module: string): string {
  const { functions, tools } = readCatalogue();
  return lines(
    [...functions, ...tools]
      .filter((entry) => entry.module === module)
      .flatMap(({ usage, options, aliases, shadows, env, includes, bashOnly, hasResult }) => {
        const facts = [
          ...options
            .map(({ spelling }) => spelling)
            .filter((spelling) => !usage.some((form) => form.includes(spelling))),
          ...aliases.map((alias) => `alias ${alias}`),
          ...(shadows ? [`shadows ${shadows}`] : []),
          ...(bashOnly ? ['bash only'] : hasResult ? ['--json'] : []),
          ...includes,
          ...publicVariables(env).map((name) => `$${name}`),
        ];
        return [...usage, `    ${facts.join(', ')}`.trimEnd()].filter((line) => line !== '');
      }),
  );
}

function lines(texts: readonly string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}
