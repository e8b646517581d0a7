import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { currentFirst } from '../../discovery/catalogue.ts';
import { findFunction, functionsOf, notFound } from '../../discovery/lookup.ts';
import { helpPage, infoPage, listing, overview, summaryLine, summaryOf } from '../../discovery/pages.ts';
import { search } from '../../discovery/search.ts';
import { readCatalogue } from '../../registry.ts';
import { section } from './conventions.ts';

export default section([], {
  help: action({
    summary: 'Show how to call a function',
    operands: '[NAME]',
    changes: false,
    run({ name }, { stdout }) {
      if (name === undefined) return stdout.write(overview(readCatalogue()));
      const entry = findFunction(name) ?? readCatalogue().tools.find((tool) => tool.name === name);
      stdout.write(entry ? helpPage(entry) : listing(functionsOf(name)));
    },
  }),

  modules: command({
    summary: 'List the modules',
    run: () => readCatalogue().modules.map(({ name }) => name),
  }),

  functions: command({
    summary: 'List the functions, or those of one module',
    details: 'MODULE is a package name, an include path, or the part of an include path before its slash.',
    operands: '[MODULE]',
    run({ module }) {
      const entries = module === undefined ? readCatalogue().functions : functionsOf(module);
      return entries.map(summaryOf);
    },
    format: summaryLine,
  }),

  search: command({
    summary: 'Find functions by what they do',
    details: 'Each WORD must be in the name, an alias or the summary, in any case or tense. The best come first.',
    operands: 'WORD...',
    run({ word: words }) {
      const { functions } = readCatalogue();
      const found = search(functions, words.join(' '));
      if (found.length > 0) return currentFirst(found).map(summaryOf);
      const known = words.find((word) => search(functions, word).length > 0);
      const hint = known ? `; try fewer words, such as ${JSON.stringify(known)}` : '';
      throw new Failure(`no function matches ${JSON.stringify(words.join(' '))}${hint}`);
    },
    format: summaryLine,
  }),

  info: command({
    summary: 'Describe a function, or list a module',
    operands: 'NAME',
    run: ({ name }) => findFunction(name) ?? functionsOf(name),
    print: (found) => (Array.isArray(found) ? listing(found) : infoPage(found)),
  }),

  provides: command({
    summary: 'Tell which package and include paths have a function',
    operands: 'NAME',
    run({ name }) {
      const entry = findFunction(name);
      if (!entry) throw notFound(name);
      return { name, module: entry.module, includes: name === entry.shadows ? entry.shadowsIn : entry.includes };
    },
    print({ name, module, includes }) {
      const places = includes.length > 0 ? includes.map((path) => `${path}.sh`) : [module];
      return [`${name} is provided by:\n`, ...places.map((place) => `  ${place} (@shellac/${module})\n`)];
    },
  }),

  version: command({
    summary: 'Print the version',
    run: () => readCatalogue().version,
  }),
});
