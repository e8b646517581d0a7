import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type {
  ClassElement,
  ExportDeclaration,
  FunctionDeclaration,
  NamedDeclaration,
  Node,
  ParameterDeclaration,
  SourceFile,
  Statement,
  TypeElement,
} from 'typescript';
import { ts } from '../build/compiler.ts';

/** One name that a package exports, as its source declares and documents it. */
export interface Export {
  name: string;
  /** What its own file calls it. */
  localName: string;
  file: string;
  /** False for a type or an interface, which has nothing to run. */
  isValue: boolean;
  /** The text of its documentation comments, without their frames. */
  comment: string;
  /** The commands that its `@shell` tags name. */
  commands: string[];
  /** For a function, one line for each overload; for a constant, its type. */
  signatures: string[];
  /** Its public fields and methods that have no comment. */
  undocumented: string[];
}

/** Reads the exports of the package in `folder` from the syntax alone, which is quick enough for every build. */
export function readExports(folder: string): Export[] {
  const index = parse(join(folder, 'src/index.ts'));
  return index.statements.flatMap((statement) => {
    const { exportClause, moduleSpecifier } = statement as Partial<ExportDeclaration>;
    if (!exportClause || !ts.isNamedExports(exportClause) || !moduleSpecifier || !ts.isStringLiteral(moduleSpecifier)) {
      throw new SyntaxError(`${index.fileName} may only re-export by name, got ${statement.getText()}`);
    }
    const [, sibling] = moduleSpecifier.text.split('@shellac/');
    if (sibling) {
      const names = exportClause.elements.map(({ name }) => name.text);
      return readExports(join(folder, '..', sibling)).filter(({ name }) => names.includes(name));
    }
    const source = parse(join(folder, 'src', moduleSpecifier.text));
    return exportClause.elements.map(({ name, propertyName = name }) => describe(source, propertyName.text, name.text));
  });
}

/** What keeps the exports from being fully documented. */
export function documentationProblems(exports: readonly Export[]): string[] {
  return exports.flatMap(({ name, file, isValue, comment, undocumented }) =>
    [
      ...(/^[^@]/.test(comment) ? [] : [`${name} has no comment`]),
      ...(!isValue || /^@example.*\n```ts/m.test(comment) ? [] : [`${name} has no example`]),
      ...undocumented.map((member) => `${name}.${member} has no comment`),
    ].map((problem) => `${basename(file)}: ${problem}`),
  );
}

function parse(file: string): SourceFile {
  return ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
}

function describe(source: SourceFile, localName: string, name: string): Export {
  const declarations = source.statements.filter((statement) => declaredName(statement) === localName);
  if (declarations.length === 0) throw new SyntaxError(`${source.fileName} does not declare ${localName}`);
  const members = declarations.flatMap(publicMembers);
  const functions = declarations.filter(ts.isFunctionDeclaration);
  const constants = declarations.filter(ts.isVariableStatement).flatMap((node) => node.declarationList.declarations);
  const comment = [...declarations, ...members].map(commentOf).join('\n');
  return {
    name,
    localName,
    file: source.fileName,
    isValue: declarations.some((node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)),
    comment,
    commands: [...new Set(comment.match(/(?<=^@shell ).+/gm)?.flatMap((names) => names.split(/,\s*/)))],
    signatures: [
      ...functions.filter(({ body }) => functions.length === 1 || !body).map((node) => signature(name, node)),
      ...constants.map(({ type }) => `${name}: ${type?.getText()}`),
    ],
    undocumented: members.filter((member) => !commentOf(member)).flatMap((member) => member.name?.getText() ?? []),
  };
}

export function declaredName(statement: Statement): string | undefined {
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return (node as NamedDeclaration | undefined)?.name?.getText();
}

function publicMembers(node: Statement): (ClassElement | TypeElement)[] {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return [];
  return [...node.members].filter(
    (member) =>
      !(member.name && ts.isPrivateIdentifier(member.name)) &&
      !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );
}

function commentOf(node: Node): string {
  const text = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? '';
  return text
    .slice('/**'.length, -'*/'.length)
    .replace(/^[ \t]*\* ?/gm, '')
    .trim();
}

function signature(name: string, node: FunctionDeclaration): string {
  const generics = node.typeParameters ? `<${node.typeParameters.map((each) => each.getText()).join(', ')}>` : '';
  const parameters = node.parameters.map((each) => {
    const label = ts.isIdentifier(each.name) ? each.name.text : 'options';
    const optional = each.questionToken || each.initializer ? '?' : '';
    return `${each.dotDotDotToken ? '...' : ''}${label}${optional}: ${each.type?.getText() ?? typeOfDefault(each)}`;
  });
  return `${name}${generics}(${parameters.join(', ')}): ${node.type?.getText()}`.replace(/\s+/g, ' ');
}

function typeOfDefault({ initializer }: ParameterDeclaration): string {
  const text = initializer?.getText() ?? '';
  if (/^['`]/.test(text)) return 'string';
  if (/^-?\d[\d_.]*$/.test(text)) return 'number';
  if (/^(true|false)$/.test(text)) return 'boolean';
  throw new SyntaxError(`A parameter of an export needs a type unless its default is a literal, got ${text}`);
}
