import { readFileSync } from 'node:fs';
import { readInRoot } from '@shellac/core';
import type * as Sucrase from 'sucrase';

export interface Compiled {
  format: 'module' | 'commonjs';
  source: string;
}

const NAMESPACE = /(?<!\bdeclare\s+)\b(?:export\s+)?(?:namespace|module)[ \t]+[\w$.]+\s*\{/g;

/** TypeScript is an ES module unless it ends in `.cts`, whatever a manifest says. Every line stays where it was. */
export function fromTypeScript(file: string): Compiled {
  const [text, isCommon] = [readInRoot(file), file.endsWith('.cts')];
  const source = withoutTypes(text, file, isCommon);
  // Sucrase takes every namespace for one of types, and would drop its code in silence. An enum that is put before one
  // becomes a variable, unless it is in a string, a comment or a declaration.
  const marked = text.replace(NAMESPACE, (found, at) => `enum _shellac_${at} {} ${found}`);
  const [, at] = (marked !== text && /var _shellac_(\d+)/.exec(withoutTypes(marked, file, isCommon))) || [];
  if (at !== undefined) {
    const advice = 'A namespace cannot be run; use a module, or `declare namespace` for types alone';
    throw syntaxError(file, text.slice(0, Number(at)).split('\n').length, advice);
  }
  return { format: isCommon ? 'commonjs' : 'module', source };
}

function withoutTypes(text: string, file: string, isCommon: boolean): string {
  const { transform }: typeof Sucrase = require('sucrase');
  const transforms: Sucrase.Transform[] = isCommon ? ['typescript', 'imports'] : ['typescript'];
  try {
    return transform(text, { transforms, disableESTransforms: true, preserveDynamicImport: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw syntaxError(file, loc?.line ?? 1, message.replace(/ \(\d+:\d+\)$/, ''));
  }
}

/** A `.js` file that only an ES module could be is one, whatever a manifest says. Node can judge the others. */
export function fromJavaScript(file: string): Compiled | undefined {
  if (!/\.m?js$/.test(file)) return undefined;
  // Not as a user's text, since generated code may hold a NUL.
  const source = readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  if (file.endsWith('.mjs')) return { format: 'module', source };
  try {
    process
      .getBuiltinModule('node:vm')
      .compileFunction(source, ['exports', 'require', 'module', '__filename', '__dirname']);
    return undefined;
  } catch {
    return { format: 'module', source };
  }
}

/** Node 20 has no `import.meta.main`, and a script that tests it would do nothing. */
export function asMain({ format, source }: Compiled): Compiled {
  const marked = source.replace(/^(#!.*\n)?/, '$1import.meta.main ??= true;');
  return { format, source: format === 'module' && source.includes('import.meta.main') ? marked : source };
}

/** Its stack is the place in the script, since the frames of the compiler would tell a user nothing. */
function syntaxError(file: string, line: number, message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { stack: `SyntaxError: ${message}\n    at ${file}:${line}` });
}
