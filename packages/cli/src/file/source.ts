import { readFileSync } from 'node:fs';
import { readInRoot } from '@shellac/core';
import { withoutTypes } from './erasure.ts';

export interface Compiled {
  format: 'module' | 'commonjs';
  source: string;
}

/** TypeScript is an ES module unless it ends in `.cts`, whatever a manifest says. */
export function fromTypeScript(file: string): Compiled {
  const [text, isCommon] = [readInRoot(file), file.endsWith('.cts')];
  try {
    return { format: isCommon ? 'commonjs' : 'module', source: withoutTypes(text, isCommon) };
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    throw syntaxError(file, text.slice(0, pos).split('\n').length, message.replace(/ \(\d+:\d+\)$/, ''));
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
