import { readdirSync } from 'node:fs';
import { bash, scratch, shellac } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

test('only the bash function can fill an array', () => {
  expect(shellac(['url_parse_query', '-n', 'map', 'a=1'])).toMatchObject({ status: 2, stdout: '' });
});

describe.each(['1', '0'])('with SHELLAC_RESIDENT=%s', (SHELLAC_RESIDENT) => {
  function inBash(code, ...args) {
    const cwd = scratch();
    const { stdout } = bash(`eval "$(shellac init bash)"; set -u; ${code}`, { cwd, args, env: { SHELLAC_RESIDENT } });
    expect(readdirSync(cwd)).toEqual([]);
    return stdout;
  }

  test('bytes that are not UTF-8 are encoded as they are', () => {
    expect(inBash(String.raw`url_encode $'\xe9\xff'; url_build_query $'\xe9=\xc3\xa9'`)).toBe('%E9%FF\n%E9=%C3%A9\n');
  });

  test('any key and value is stored as text, through a reference too', () => {
    const texts = ['@', '*', ']', "'", '"', '\\', '~', 'a b', 'é\n', '$(touch ran)', 'x[`touch ran`]'];
    const query = new URLSearchParams([['', 'skipped'], ...texts.map((text) => [text, text])]).toString();
    const code = `declare -A map=([old]=old); declare -n ref=map; url_parse_query -n ref "$1"
      for key in "\${!map[@]}"; do [[ \${map[$key]} == "$key" ]] && printf '%s\\0' "$key"; done`;
    expect(inBash(code, query).split('\0').sort()).toEqual(['', 'old', ...texts].sort());
  });

  test.each(['declare -a map', 'declare -Ai map', 'declare -Ar map', 'map=text', ':'])(
    'after `%s`, -n is refused',
    (setUp) => {
      const code = `${setUp}; x=(1); url_parse_query -n map 'x[$(touch ran)]=x[$(touch ran)]'; echo $?`;
      expect(inBash(code)).toBe('1\n');
    },
  );

  test('a NUL, which bash cannot hold, leaves the array as it was', () => {
    expect(inBash(`declare -A map=([a]=old); url_parse_query -n map 'a=new&b=%00'; echo "$? \${map[*]}"`)).toBe(
      '1 old\n',
    );
  });
});
