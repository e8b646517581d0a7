// Writes the documentation site: typedoc's reference, grouped by topic and joined to the commands, and the guides.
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
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import { readCatalogue } from '../catalogue.ts';
import { drawGraph } from '../graph/drawing.ts';
import { fromRoot } from '../workspace.ts';
import { commandsPage, usageBlock } from './commands.ts';
import { limitsPage } from './limits.ts';
import { packagesPage } from './packages.ts';

writeFileSync(fromRoot('docs/graph.svg'), drawGraph());
writeFileSync(fromRoot('docs/packages.md'), packagesPage());
writeFileSync(fromRoot('docs/limits.md'), limitsPage());

const { functions } = readCatalogue();
const app = await Application.bootstrap({
  options: fromRoot('docs/typedoc.json'),
  blockTags: [...OptionDefaults.blockTags, '@shell'],
  groupOrder: ['none', 'Documents', '*'],
});
const commandsOf = new Map<Reflection, string[]>();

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
  for (const child of module.children ?? []) describeExport(child);
}

/** Groups an export with the others of its file, and shows the usage of each command that its `@shell` tag names. */
function describeExport(reflection: DeclarationReflection): void {
  const file = reflection.sources?.[0]?.fullFileName ?? '';
  const topic = (/\/src\/([^/.]+)/.exec(file)?.[1] ?? '')
    .replaceAll('-', ' ')
    .replace(/^./, (first) => first.toUpperCase());
  const comments = [reflection, ...(reflection.signatures ?? []), ...(reflection.children ?? [])].flatMap(
    ({ comment }) => comment ?? [],
  );
  comments[0]?.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: topic }]));

  for (const tag of comments.flatMap((comment) => comment.getTags('@shell'))) {
    const names = Comment.combineDisplayParts(tag.content).trim().split(/,\s*/);
    const entries = functions.filter(({ name }) => names.includes(name));
    tag.content = parse(reflection, entries.map((entry) => usageBlock(entry)).join('\n'), file);
    commandsOf.set(reflection, [
      ...(commandsOf.get(reflection) ?? []),
      ...entries.flatMap((entry) => [entry.name, ...entry.aliases]),
    ]);
  }
}

app.converter.on(
  Converter.EVENT_RESOLVE_BEGIN,
  ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) describeModule(module);
    for (const reflection of Object.values(project.reflections)) {
      // The sources have served their purpose, and there is no hosted repository to link them to.
      if (reflection.isDeclaration() || reflection.isSignature()) delete reflection.sources;
    }
  },
  1000,
);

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
