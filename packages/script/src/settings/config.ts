import { closeSync, openSync, readSync } from 'node:fs';
import { toFsPath } from '@shellac/path';

/** A line that {@link validateConfig} refuses. */
export interface InvalidLine {
  /** Its number, from 1. */
  line: number;
  /** Its content, which may be secret. */
  text: string;
}

const MAX_BYTES = 16 * 1024 * 1024;

const START = /[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)=/y;

/** The end of a line, after any comment. In the middle of a word, a `#` would be part of it. */
const END = /(?:[ \t]*|(?:(?<![^\n])|[ \t]+)#[^\n]*)(?:\n|$)/y;

const BARE = /[\w@%+:,./=#^*?!-]+|\\[ -~]|'[^']*'/y;

/** After a byte that is not ASCII a backslash may not escape, since GBK and Big5 take the two for one character. */
const IN_DOUBLE_QUOTES = /[^"\\$`]+|(?<![\x80-\uffff])\\./sy;

/** A shell drops a NUL, and a carriage return would become part of the value unseen. */
const CONTROL = /(?![\t\n])\p{Cc}/u;

/** Bash computes what is assigned to these, and a subscript in that can run a command. */
const COMPUTED = /^(?:S?RANDOM|OPTIND|HISTCMD|SECONDS|LINENO|BASHPID|BASH_SUBSHELL|MAILCHECK)$/;

/** It expands these again whenever it uses them. */
const EXPANDED = /^(?:PS\d|(?:BASH_)?ENV|MAILPATH)$/;

/**
 * Finds the lines that would do more than assign a plain value if a shell sourced the file. A valid line is blank, a
 * comment, or one `NAME=VALUE`, perhaps indented, after `export` or before a comment. The value may be empty, or in
 * quotes, which may span lines. Nothing in it may be expanded, not even `$NAME` or `~`, and a variable whose value bash
 * itself evaluates, such as `PS4` or `OPTIND`, may hold no code. A carriage return and a byte order mark are invalid.
 *
 * @throws Error if the file cannot be read, or is larger than 16 MiB.
 * @shell validate_config
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('app.conf', '# Where to listen\nOPTIONS="-p 80"\nHOST=$(hostname)\n');
 * validateConfig('app.conf'); // => [{ line: 3, text: 'HOST=$(hostname)' }]
 * ```
 */
export function validateConfig(file: string): InvalidLine[] {
  const text = readConfig(file);
  const invalid: InvalidLine[] = [];
  for (let at = 0, line = 1; at < text.length; ) {
    const { end, isValid } = statementAt(text, at);
    const lines = text.slice(at, end).replace(/\n$/, '').split('\n');
    if (!isValid) for (const [offset, each] of lines.entries()) invalid.push({ line: line + offset, text: each });
    [at, line] = [end, line + lines.length];
  }
  return invalid;
}

/** Reads one statement. One that is invalid ends with the line on which that shows. */
function statementAt(text: string, start: number): { end: number; isValid: boolean } {
  let at = start;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const name = take(START)?.[1];
  const valueStart = at;
  let isQuoted = false;
  while (name) {
    if (text[at] === '"') [at, isQuoted] = [at + 1, !isQuoted];
    else if (!take(isQuoted ? IN_DOUBLE_QUOTES : BARE)) break;
  }
  const value = text.slice(valueStart, at);
  if (!isQuoted && take(END)) return { end: at, isValid: !name || isInert(name, value) };
  return { end: text.indexOf('\n', at) + 1 || text.length, isValid: false };
}

/** Whether a value, as it is written, stays text once it is assigned. */
function isInert(name: string, value: string): boolean {
  if (CONTROL.test(value) || name === 'PROMPT_COMMAND') return false;
  if (COMPUTED.test(name)) return /^[\d'"]*$/.test(value);
  if (EXPANDED.test(name)) return !/[$`\\]/.test(value);
  // The script may have declared any variable an integer.
  return !/^[^[]*\[.*[$`]/s.test(value);
}

function readConfig(file: string): string {
  const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
  const fd = openSync(toFsPath(file), 'r');
  try {
    for (let length = 0; length <= MAX_BYTES; ) {
      const read = readSync(fd, buffer.subarray(length));
      if (read === 0) return buffer.toString('utf8', 0, length);
      length += read;
    }
  } catch (error) {
    throw Object.assign(error as Error, { path: file });
  } finally {
    closeSync(fd);
  }
  throw new Error(`Cannot validate ${JSON.stringify(file)}: it is larger than the limit of ${MAX_BYTES >> 20} MiB`);
}
