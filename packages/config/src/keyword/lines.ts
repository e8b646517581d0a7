import { dirname, join, resolve } from 'node:path';
import { list, nameTest } from '@shellac/fs/internal';
import { isDirectory, isFile } from '@shellac/path';
import { MAX_VALUES, TOO_MANY } from '../limits.ts';
import type { Span } from '../lines.ts';
import { beyondLimit, malformed, type Source, sourceOf } from '../source.ts';

/** A keyword and its value. */
export interface Line {
  source: Source;
  keyword: string;
  /** As {@link idOf} gives it. */
  id: string;
  start: number;
  /** That of the value, without any comment. */
  span: Span;
  /** What it applies to: every connection, those that a block matches, or every one by way of `Match all`. */
  scope: 'global' | 'block' | 'all';
}

/** OpenSSH's own limit. */
const MAX_INCLUDE_DEPTH = 16;
const MAX_INCLUDED_FILES = 1000;

/** These take the rest of the line as it is, for a shell. */
const COMMANDS = /^(?:force|proxy|local|remote|knownhosts)command$/;

const ARGUMENT = /(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\.?|[^ \t"'\\]+)+/;

/** The old names that OpenSSH still reads as their successors. */
const RENAMED = /* @__PURE__ */ new Map([
  ['challengeresponseauthentication', 'kbdinteractiveauthentication'],
  ['hostbasedacceptedkeytypes', 'hostbasedacceptedalgorithms'],
  ['hostbasedkeytypes', 'hostbasedacceptedalgorithms'],
  ['keepalive', 'tcpkeepalive'],
  ['pubkeyacceptedkeytypes', 'pubkeyacceptedalgorithms'],
]);

/** What all the spellings of a keyword have in common: its present name, in lower case. */
export function idOf(keyword: string): string {
  return RENAMED.get(keyword.toLowerCase()) ?? keyword.toLowerCase();
}

/** The lines of a file, with those of the files that it includes in their places. */
export function linesOf(main: Source): Line[] {
  const lines: Line[] = [];
  let files = 0;
  const visit = (source: Source, depth: number): void => {
    let scope: Line['scope'] = 'global';
    for (const { 0: content, index: start } of source.text.matchAll(/[^\r\n]+/g)) {
      if (/^\s*(?:#|$)/.test(content)) continue;
      if (lines.length === MAX_VALUES) throw beyondLimit(source, start, TOO_MANY);
      const line = lineOf(source, content, start);
      const value = source.text.slice(...line.span);
      if (line.id === 'match') scope = value.toLowerCase() === 'all' ? 'all' : 'block';
      if (line.id === 'host') scope = value === '*' ? 'global' : 'block';
      lines.push({ ...line, scope });
      if (line.id !== 'include' || scope === 'block') continue;
      for (const file of argumentsOf(value).flatMap((pattern) => included(main.path, pattern))) {
        if (depth === MAX_INCLUDE_DEPTH || ++files > MAX_INCLUDED_FILES) {
          throw beyondLimit(source, start, 'there must be at most 1,000 included files, at most 16 deep');
        }
        visit(sourceOf(file), depth + 1);
      }
    }
  };
  visit(main, 0);
  return lines;
}

/** The words of a value, without their quotes. */
export function argumentsOf(value: string): string[] {
  return Array.from(value.matchAll(new RegExp(ARGUMENT, 'g')), ([word]) =>
    word.replace(/"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|\\(["'\\ ])/g, (_, double, single, escaped) =>
      escaped === undefined ? (double ?? single).replace(/\\(["'\\])/g, '$1') : escaped,
    ),
  );
}

function lineOf(source: Source, content: string, start: number): Omit<Line, 'scope'> {
  const [head = '', keyword = ''] = /^[ \t]*(\w[\w.-]*)(?:[ \t]*=[ \t]*|[ \t]+)/.exec(content) ?? [];
  const id = idOf(keyword);
  const rest = content.slice(head.length).trimEnd();
  const words = new RegExp(`^(?:[ \\t]*(?!#)(?=(${ARGUMENT.source}))\\1)*`);
  const value = words.exec(rest)?.[0] ?? '';
  if (!keyword || !rest || rest.startsWith('#')) {
    throw malformed(source, start, 'a line must be a keyword and its value, or a comment');
  }
  if (!/^(?:$|[ \t]+#)/.test(rest.slice(value.length))) throw malformed(source, start, 'a quote must be closed');
  const from = start + head.length;
  return { source, keyword, id, start, span: [from, from + (COMMANDS.test(id) ? rest : value).length] };
}

/** OpenSSH starts a relative name from `/etc/ssh` or `~/.ssh`, where the main file is. */
function included(main: string, pattern: string): string[] {
  const folder = dirname(resolve(main)).replace(/\/sshd?_config\.d$/, '');
  const whole = pattern.replace(/^~(?=\/)/, () => process.getBuiltinModule('node:os').homedir());
  const matching = (parent: string, part: string): string[] => {
    if (!/[*?[]/.test(part)) return [part];
    const names = isDirectory(parent) ? list(parent).map(({ name }) => name) : [];
    return names.filter(nameTest(part)).filter((name) => !name.startsWith('.') || part.startsWith('.'));
  };
  let found = [whole.startsWith('/') ? '/' : folder];
  for (const part of whole.split('/')) {
    found = found.flatMap((parent) => matching(parent, part).map((name) => join(parent, name)));
  }
  return found.filter((file) => isFile(file));
}
