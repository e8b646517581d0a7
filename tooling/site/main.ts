// Writes the documentation site: typedoc's reference, grouped by task and joined to the commands, the guides and the recipes.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  type DeclarationReflection,
  DocumentReflection,
  IndexEvent,
  MinimalSourceFile,
  normalizePath,
  OptionDefaults,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import { readCatalogue } from '../catalogue.ts';
import { drawGraph } from '../graph/drawing.ts';
import { fromRoot, libraryNames } from '../workspace.ts';
import { commandsPage, usageBlock } from './commands.ts';
import { limitsPage } from './limits.ts';
import { packagesPage } from './packages.ts';
import { examplePath, RECIPES, recipePage } from './recipes.ts';
import { placeOf, TYPES, tasksOf } from './tasks.ts';

writeFileSync(fromRoot('docs/graph.svg'), drawGraph());
writeFileSync(fromRoot('docs/packages.md'), packagesPage());
writeFileSync(fromRoot('docs/limits.md'), limitsPage());

const { functions } = readCatalogue();
const app = await Application.bootstrap({
  options: fromRoot('docs/typedoc.json'),
  // A name belongs to the first package that exports it, and script exports some of exec's and of time's.
  entryPoints: [...libraryNames().filter((name) => name !== 'script'), 'script'].map((name) =>
    fromRoot('packages', name, 'src/index.ts'),
  ),
  blockTags: [...OptionDefaults.blockTags, '@shell'],
  groupOrder: ['none', 'Recipes', 'Reference', '*'],
});
const ranks = new Map<Reflection, number>();
const commandsOf = new Map<Reflection, string[]>();

const groupTag = (text: string) => new CommentTag('@group', [{ kind: 'text', text }]);

function parse(owner: Reflection, markdown: string, file: string) {
  return app.converter.parseRawComment(new MinimalSourceFile(markdown, normalizePath(file)), owner.project.files)
    .content;
}

/** Names a module after its package, and gives it that package's README and a page of its commands. */
function describeModule(module: DeclarationReflection): void {
  const folder = dirname(dirname(module.sources?.[0]?.fullFileName ?? ''));
  const [name, readme] = [basename(folder), `${folder}/README.md`];
  module.name = name;
  module.comment = new Comment(parse(module, readFileSync(readme, 'utf8').replace(/^# .*\n/, ''), readme));
  module.project.files.registerReflectionPath(normalizePath(readme), module);

  const entries = functions.filter((entry) => entry.module === name);
  const page = commandsPage(name, entries, (exported) => `{@link ${name}!${exported} | ${exported}}`);
  const document = new DocumentReflection('Commands', module, parse(module, page, readme), { group: 'none' });
  module.project.registerReflection(document, undefined, undefined);
  module.addChild(document);
  commandsOf.set(
    document,
    entries.flatMap((entry) => [entry.name, ...entry.aliases]),
  );
  module.comment.blockTags.push(groupTag('Packages'));
  for (const child of module.children ?? []) describeExport(child, name);
}

/** Groups an export by its task, and shows the usage of each command that its `@shell` tag names. */
function describeExport(reflection: DeclarationReflection, name: string): void {
  if (reflection.isReference()) return;
  const file = reflection.sources?.[0]?.fullFileName ?? '';
  const isType = reflection.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
  const comments = [reflection, ...(reflection.signatures ?? []), ...(reflection.children ?? [])].flatMap(
    ({ comment }) => comment ?? [],
  );
  const { task, rank } = isType ? { task: TYPES, rank: 0 } : placeOf(name, file);
  comments[0]?.blockTags.push(groupTag(task));
  ranks.set(reflection, rank);

  for (const tag of comments.flatMap((comment) => comment.getTags('@shell'))) {
    const names = Comment.combineDisplayParts(tag.content).trim().split(/,\s*/);
    const entries = functions.filter((entry) => names.includes(entry.name));
    tag.content = parse(reflection, entries.map((entry) => usageBlock(entry)).join('\n'), file);
    commandsOf.set(reflection, [
      ...(commandsOf.get(reflection) ?? []),
      ...entries.flatMap((entry) => [entry.name, ...entry.aliases]),
    ]);
  }
}

/** A link to an example's file leads to its page. */
function addRecipes(project: ProjectReflection): void {
  for (const [title, names] of Object.entries(RECIPES)) {
    const content = parse(project, recipePage(title, names), examplePath(''));
    const document = new DocumentReflection(title, project, content, { group: 'Recipes' });
    project.registerReflection(document, undefined, undefined);
    project.addChild(document);
    for (const name of names) project.files.registerReflectionPath(normalizePath(examplePath(name)), document);
  }
}

app.converter.on(
  Converter.EVENT_RESOLVE_BEGIN,
  ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) describeModule(module);
    addRecipes(project);
    for (const reflection of Object.values(project.reflections)) {
      // The sources have served their purpose, and there is no hosted repository to link them to.
      if (reflection.isDeclaration() || reflection.isSignature()) delete reflection.sources;
    }
  },
  1000,
);

// typedoc has one order of groups for all modules, and each of ours has its own.
app.converter.on(Converter.EVENT_END, ({ project }) => {
  project.groups?.find(({ title }) => title === 'Packages')?.children.sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { name, groups } of project.getChildrenByKind(ReflectionKind.Module)) {
    groups?.sort((a, b) => tasksOf(name).indexOf(a.title) - tasksOf(name).indexOf(b.title));
    for (const { children } of groups ?? []) children.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  }
});

// A function is found by the names of its commands too, ahead of the page that lists them.
app.renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
  Object.assign(event.searchFieldWeights, { commands: 10 });
  for (const [at, reflection] of event.searchResults.entries()) {
    Object.assign(event.searchFields[at] ?? {}, { commands: commandsOf.get(reflection)?.join(' ') ?? '' });
  }
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateOutputs(project);
}
process.exitCode = !project || app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
