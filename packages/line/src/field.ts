import { derive, type Input, type Lines } from './lines.ts';
import { rewrite, runStart } from './rewrite.ts';
import { bodyOf } from './source.ts';

/**
 * Gives the first field of every line, or an empty line where there is none. Spaces and tabs separate fields.
 *
 * @shell line_first_of
 * @example
 * ```ts
 * await firstField(' 4021 nginx\n\n4388\tpostgres\n').toArray(); // => ['4021', '', '4388']
 * ```
 */
export function firstField(input: Input): Lines {
  return rewrite(derive(input, bodyOf), (content, ending) => (/[^ \t]+/.exec(content)?.[0] ?? '') + (ending || '\n'));
}

/**
 * Gives the last field of every line, or an empty line where there is none. Spaces and tabs separate fields.
 *
 * @shell line_last_of
 * @example
 * ```ts
 * await lastField('4021 nginx \n4388\tpostgres\n').toArray(); // => ['nginx', 'postgres']
 * ```
 */
export function lastField(input: Input): Lines {
  return rewrite(derive(input, bodyOf), (content, ending) => {
    const end = runStart(content, content.length, isBlank);
    const start = runStart(content, end, (character) => !isBlank(character));
    return content.slice(start, end) + (ending || '\n');
  });
}

function isBlank(character: string): boolean {
  return character === ' ' || character === '\t';
}
