import { fromBytes } from '@shellac/path';
import { chr } from '@shellac/str';

const ESCAPE = /\\(?:(0[0-7]{0,3}|[1-7][0-7]{0,2})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|c.*|.)/gs;

const NAMED: Readonly<Record<string, string>> = {
  '\\a': '\x07',
  '\\b': '\b',
  '\\e': '\x1b',
  '\\E': '\x1b',
  '\\f': '\f',
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '\\v': '\v',
  '\\\\': '\\',
};

/** Expands escapes as `printf %b` does in bash. `stopped` tells that a `\c` cut the text short. */
export function expandBackslashes(source: string): { text: string; stopped: boolean } {
  let stopped = false;
  const expand = (found: string, octal?: string, hex?: string, short?: string, long?: string): string => {
    if (octal) return fromBytes(Uint8Array.of(Number.parseInt(octal, 8)));
    if (hex) return fromBytes(Uint8Array.of(Number.parseInt(hex, 16)));
    const code = short ?? long;
    if (code) return chr(Number.parseInt(code, 16));
    stopped = found.startsWith('\\c');
    return stopped ? '' : (NAMED[found] ?? found);
  };
  const text = source.replace(ESCAPE, expand);
  return { text, stopped };
}
