import { bash } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

describe.each(['1', '0'])('with SHELLAC_RESIDENT=%s', (SHELLAC_RESIDENT) => {
  const inBash = (code) => bash(`eval "$(shellac init bash)"; set -u; ${code}`, { env: { SHELLAC_RESIDENT } }).stdout;

  test('a command that fails leaves the array as it was', () => {
    const code = `declare -A map=([k]=v); list=(old)
      array_shuffle map; echo "$? \${!map[*]}"
      toarray list < <(printf 'a\\0b'); echo "$? \${list[*]}"`;
    expect(inBash(code)).toBe('2 k\n1 old\n');
  });

  test('a long pipeline of any bytes reaches the array, once lastpipe is on', () => {
    const code = `shopt -q lastpipe || echo off; include array/toarray
      { printf '\\xff\\r\\n'; seq 50000; } | toarray list; array_reverse list
      [[ \${list[50000]} == $'\\xff\\r' ]] && echo "\${list[0]}"`;
    expect(inBash(code)).toBe('off\n50000\n');
  });

  test('a cycle moves only in the calling shell, and survives a shorter array', () => {
    const code = `list=(a b c); array_cycle list; echo "$(array_cycle list)"; array_cycle list
      list=(x y); array_cycle list`;
    expect(inBash(code)).toBe('a\nb\nb\nx\n');
  });
});
