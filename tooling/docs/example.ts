import ts from 'typescript';
import type { Snippet } from './snippets.ts';

/**
 * Turns a TypeScript snippet into a module that checks its own claims. After an expression, `// => VALUE` compares
 * the two, and `// throws CLASS` expects that error. A long VALUE can go on in `//` lines that are indented further.
 */
export function exampleModule({ code, scope }: Pick<Snippet, 'code' | 'scope'>): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const [mentioned, declared] = [new Set<string>(), new Set<string>()];
  let checked = '';
  let copied = 0;
  let claims = 0;

  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) (isBinding(node) ? declared : mentioned).add(node.text);
    const claim =
      ts.isExpressionStatement(node) && /^\s*\/\/ (=>|throws)( .*|$)((?:\n *\/\/ {2}.*)*)/m.exec(code.slice(node.end));
    if (claim && claim.index === 0 && node.getStart() >= copied) {
      const expected = `${claim[2]}${claim[3]?.replace(/^ *\/\//gm, '')}`.trim();
      const actual = node.expression.getText();
      if (claim[1] === 'throws') mentioned.add(expected);
      checked += code.slice(copied, node.getStart());
      checked +=
        claim[1] === 'throws'
          ? `await __expect(async () => ${actual}).rejects.toThrow(${expected});`
          : `__expect(${actual}).toEqual(${expected});`;
      copied = node.end;
      claims++;
    }
    ts.forEachChild(node, visit);
  };
  visit(source);

  if (claims !== (code.match(/\/\/ (=>|throws)/g)?.length ?? 0)) {
    throw new SyntaxError(`A result must follow an expression statement, in:\n${code}`);
  }
  const used = scope?.exports.filter((each) => {
    const name = each.replace('type ', '');
    return mentioned.has(name) && !declared.has(name);
  });
  const imports = used?.length ? `import { ${used.join(', ')} } from '@shellac/${scope?.name}';` : '';
  return `import { expect as __expect } from 'vitest';${imports}\n${checked}${code.slice(copied)}`;
}

function isBinding(name: ts.Identifier): boolean {
  const { parent } = name;
  const declares = [ts.isVariableDeclaration, ts.isImportSpecifier, ts.isNamespaceImport, ts.isFunctionDeclaration];
  return declares.some((is) => is(parent)) && (parent as ts.NamedDeclaration).name === name;
}
