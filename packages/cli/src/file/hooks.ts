// Node's module hooks for a script. Each answers at once or hands on, so they serve both ways of registering hooks.
import { realpathSync, statSync } from 'node:fs';
import { dirname, resolve as resolvePath } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { libraryFile } from './library.ts';
import { EXTENSION } from './name.ts';
import { register, type Script } from './registration.ts';
import { asMain, type Compiled, fromJavaScript, fromTypeScript } from './source.ts';

type Next<Context> = (target: string, context: Context) => unknown;

let script: Script;

export function install(origin: Omit<Script, 'main'>): void {
  const [, main = ''] = process.argv;
  initialize({ ...origin, main: isFile(main) ? realpathSync(main) : undefined });
  register({ resolve, load, redirect, compile }, script);
}

export function initialize(data: Script): void {
  script = data;
}

export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: Next<Context>,
) {
  const isMain = context.parentURL === undefined && specifier.endsWith('/hooks.mjs');
  const file = isMain ? script.entry : redirect(specifier, pathOf(context.parentURL));
  return file === undefined ? next(specifier, context) : { url: pathToFileURL(file).href, shortCircuit: true };
}

export function load<Context>(url: string, context: Context, next: Next<Context>) {
  const file = pathOf(url);
  const compiled = file === undefined ? undefined : compile(file);
  if (!compiled) return next(url, context);
  // On a thread of its own, a hook that gives CommonJS its source also takes most of `require` away from it.
  const isLeft = compiled.format === 'commonjs' && !('registerHooks' in process.getBuiltinModule('node:module'));
  return { ...(isLeft ? { format: compiled.format } : compiled), shortCircuit: true };
}

/** The file of an import that Node would not find: one of the library, or TypeScript under another ending or none. */
function redirect(specifier: string, importer: string | undefined): string | undefined {
  if (importer === undefined) return undefined;
  if (!/^\.\.?(\/|$)/.test(specifier)) return libraryFile(specifier, importer, script.library);
  if (!isTypeScript(importer)) return undefined;
  const path = resolvePath(dirname(importer), specifier);
  const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
  const files = isFolder ? [] : [path, path.replace(/js$/, 'ts'), `${path}.ts`, `${path}.js`];
  const found = [...files, `${path}/index.ts`, `${path}/index.js`].find(isFile);
  return found && found !== path ? realpathSync(found) : undefined;
}

/** What to run for a file, unless Node is to read it as it is. */
function compile(file: string): Compiled | undefined {
  const isOwn = file.startsWith(`${dirname(script.entry)}/`) && !/\/node_modules\//.test(file);
  const compiled = isTypeScript(file) ? fromTypeScript(file) : isOwn ? fromJavaScript(file) : undefined;
  return compiled && file === script.main ? asMain(compiled) : compiled;
}

/** A script that is known by its first line alone is TypeScript, which takes in JavaScript. */
function isTypeScript(file: string): boolean {
  return /\.[cm]?ts$/.test(file) || (file === script.entry && !EXTENSION.test(file));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}
