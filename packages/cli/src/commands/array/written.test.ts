import { installed, scratch } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ok, withFunctions } from '../../bash/init.fixture.ts';
import { words } from '../../bash/quote.ts';

const value = fc.constantFrom('', 'a', 'A', 'b c', '*', '-n', 'x\ny', '$(touch ran)', '[0]=z', "'", '\\', 'é');
const number = fc.oneof(fc.integer({ min: -7, max: 7 }), fc.constantFrom(1e20, -1e20));
const values = fc.array(value, { maxLength: 2 });
const bound = fc.option(fc.integer({ min: -9, max: 9 }), { nil: '' });

function stepped(list, start, end, step) {
  const place = (given, otherwise) => (given === '' ? otherwise : given < 0 ? given + list.length : given);
  const [first, last] = step > 0 ? [0, list.length] : [list.length - 1, 0];
  const taken = [];
  for (let at = place(start, first); (place(end, last) - at) * step >= 0; at += step) taken.push(list[at]);
  return taken.filter((each) => each !== undefined);
}

const turn = (list, by) => {
  const at = list.length && Number(BigInt(by) % BigInt(list.length));
  return [...list.slice(at), ...list.slice(0, at)];
};
const leaving = (list) => ({ list });

/** The operands of each command after the array, and what it prints or leaves. A list is a copy, free to change. */
const MODELS = {
  array_head: [[number], (list, n) => list.slice(0, Math.max(n, 0))],
  array_tail: [[number], (list, n) => (n > 0 ? list.slice(-n) : [])],
  array_count: [[value], (list, wanted) => [list.filter((each) => each === wanted).length]],
  array_append: [[values], (list, more) => leaving([...list, ...more])],
  array_prepend: [[values], (list, more) => leaving([...more, ...list])],
  array_insert: [[number, values], (list, at, more) => leaving(list.toSpliced(at, 0, ...more))],
  array_splice: [[number, number, values], (list, at, n, more) => ({ printed: list.splice(at, n, ...more), list })],
  array_remove: [[value], (list, unwanted) => leaving(list.filter((each) => each !== unwanted))],
  array_remove_first: [[value], (list, it) => leaving(list.filter((_, at) => at !== list.indexOf(it)))],
  array_compact: [[], (list) => leaving(list.filter(Boolean))],
  array_pop: [[], (list) => ({ printed: list.splice(-1), list })],
  array_shift: [[number], (list, n) => leaving(-n > list.length ? [] : list.slice(n))],
  array_rotate: [[number], (list, n) => leaving(turn(list, n))],
  array_pad: [
    [fc.nat(7), value],
    (list, n, it) => leaving([...list, ...Array(7).fill(it)].slice(0, Math.max(n, list.length))),
  ],
  until: [[bound, bound], (list, a, b) => list.slice(a || 0, b === '' || (a < 0 && b === 0) ? undefined : b)],
  by: [[bound, bound, fc.constantFrom(-3, -2, -1, 1, 2, 3)], stepped],
};

const trials = Object.entries(MODELS).flatMap(([name, [operands, model]]) =>
  fc
    .sample(fc.tuple(fc.array(value, { maxLength: 5 }), fc.constantFrom(1, 3), ...operands), 25)
    .map(([list, gap, ...given]) => {
      const result = model([...list], ...given);
      const { printed = [], list: left = list } = Array.isArray(result) ? { printed: result } : result;
      const elements = list.map((each, at) => `[${at * gap}]=${words([each])}`).join(' ');
      const call = name.startsWith('array_')
        ? `${name} a ${words(given.flat().map(String))}`
        : `array_slice ${given.join(':')} a`;
      const code = `a=(${elements}); ${call} 2>&- || :`;
      return {
        code,
        output: `${code}\n${printed.map((each) => `${each}\n`).join('')}${left.map((each) => `<${each}>`).join('')}\n`,
      };
    }),
);

describe.each([
  ['as they are', ':'],
  ['in a strict script', 'set -aeu; shopt -s nocasematch failglob assoc_expand_once; readonly IFS=a0'],
  ['by the ways of an older bash', '_shellac_version=402'],
])('the functions, %s,', (_, setup) => {
  const inBash = (code) => withFunctions(`${setup}\n${code}`);

  test('do to any array, with gaps or without, what the methods of JavaScript do', () => {
    const show = 'show() { for each in "${a[@]}"; do printf "<%s>" "$each"; done; echo; }';
    const script = trials.map(({ code }) => `printf '%s\\n' ${words([code])}; ${code}; show`).join('\n');
    expect(withFunctions(`${setup}\n${show}\n. ./trials`, { cwd: scratch({ trials: script }) })).toEqual(
      ok(trials.map(({ output }) => output).join('')),
    );
  });

  test('take any text for a key', () => {
    const code = `for key in @ '*' ']' '[' '$(touch ran)' "'" '"' $'a\\nb' ' ' '\\' -1 '$key' 'a]=b'; do
        hash_set map other 1; hash_set map "$key" "$key"; hash_has map "$key"; [[ $(hash_get map "$key") == "$key" ]] || echo wrong
        hash_del map "$key"; hash_has map "$key" || array_entries map
      done | uniq -c | tr -d ' '; ls`;
    expect(inBash(code)).toEqual(ok('13other:1\n'));
  });

  test('refuse a variable that is read-only, of another kind, or would evaluate text, and change nothing', () => {
    const code = `declare -ar fixed=(1); declare -ai numbers=(1); declare -A map=([k]=v); declare -Ai counts; text='x[$(touch ran)]'
      try_to() { "$@" 2>/dev/null || printf %s "$?"; }
      for name in fixed numbers map "$text"; do
        try_to array_append "$name" "$text"; try_to array_fill "$name" "$text" 1; try_to array_split "$name" , "$text"
        try_to array_splice "$name" 0 1 "$text"; try_to array_copy text "$name"; try_to array_concat "$name" text; echo
      done
      try_to hash_set counts k "$text"; try_to hash_set numbers k 1; try_to array_pop fixed; try_to array_sort fixed
      array_append numbers -2; echo; printf '%s\\n' "\${fixed[@]}" "\${numbers[@]}" "\${map[@]}"; ls`;
    expect(inBash(code)).toEqual(ok(`${'222222\n'.repeat(4)}2222\n1\n1\n-2\nv\n`));
  });

  test('that only read still refuse an associative array, and an option in capitals', () => {
    const code = `declare -A map=([k]=2); list=(1)
      for call in 'min map' 'max map' 'product map' 'at list --RANDOM'; do eval "array_$call" 2>&- || printf %s "$?"; done`;
    expect(inBash(code)).toEqual(ok('2222'));
  });

  test('split as bash does, and expand nothing', () => {
    const code = `array_split a ', ' $' p , *,,q\\n '; printf '<%s>' "\${a[@]}"; array_split a : ''; array_length a; [[ ! -o noglob ]]`;
    expect(inBash(code)).toEqual(ok('<p><*><><q\n>0\n'));
  });

  test('split at CR, VT and FF as bash does at a comma', () => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'ab,, ]\t\n'), maxLength: 6 }), 40);
    const split = (mark) => {
      const call = (text) => `array_split a ${words([` \n]${mark}`, text.replaceAll(',', mark)])}; declare -p a`;
      return inBash(texts.map(call).join('\n'));
    };
    const expected = split(',');
    expect(expected.stdout.match(/^declare -a/gm)).toHaveLength(texts.length);
    for (const mark of '\r\v\f') expect(split(mark)).toEqual(ok(expected.stdout));
  });

  test('take an array that is unset, or only declared, for empty', () => {
    const code = `declare -a list; declare -A map
      for name in none list map; do array_length "$name"; array_keys "$name"; array_every "$name" x; array_map "$name" echo; done
      array_at list -1; hash_get map k || hash_del none k; array_rotate none; array_reduce none echo`;
    expect(inBash(code)).toEqual(ok('0\n0\n0\n\n\n'));
  });
});

test("they reach a caller's locals, of any name, and through references", () => {
  const code = `fill() { local -n to=$1 table=$2; array_append to p q; array_pop to; hash_set table k v; hash_del table none; is_array to; }
    f() { local -a list; local -A key; fill list key; fill list made; array_print list; array_print key; }
    f; declare -p made; is_array list && echo leaked; g() { local plain; hash_set plain k v; }; g 2>&1`;
  expect(withFunctions(code).stdout).toBe(
    'q\nq\n0: p\n1: p\nk: v\ndeclare -A made=([k]="v" )\nhash_set: not an associative array, so declare it with -A: "plain"\n',
  );
});

test('they refuse a reference to an element, or to itself, and the script goes on', () => {
  const code = `a=(p q); declare -n element='a[1]' one=two two=one
    for name in element one; do for call in length append sort; do "array_$call" "$name"; printf %s "$?"; done; done; echo " \${a[*]}"`;
  expect(withFunctions(code).stdout).toBe('222222 p q\n');
});

test('a subscript is the real one, however great', () => {
  const code = `a=([2]=p [1700000000000000000]=q); array_at a 1700000000000000000; array_at a -1; array_at a -2
    array_at a -1699999999999999999; array_at a 99999999999999999999; array_has_key a -1700000000000000002 || array_index a q`;
  expect(withFunctions(code)).toEqual(ok('q\nq\n\np\n\n1700000000000000000\n'));
});

test('a FUNCTION may change the array and call these itself, and a dry run holds back a program', () => {
  const code = `a=(p q); f() { array_append a "$1$1"; array_length a; }; array_map a f; array_map a zq-none 2>&1
    a=(file); SHELLAC_DRY_RUN=1 array_map a touch 2>&1; ls`;
  expect(withFunctions(code)).toEqual(ok('3\n4\narray_map: zq-none: command not found\n[DRY-RUN] touch file\n'));
});

test.skipIf(!installed('sort'))('sorting agrees with sort', () => {
  const element = fc.string({
    unit: fc.constantFrom(...'0019-+. \taeé,', '\udcff', '99999999999999999'),
    maxLength: 5,
  });
  const code = `all=(${words(fc.sample(element, 500))}); same() { cmp <(printf '%s\\n' "\${all[@]}" | sort $1) <(printf '%s\\n' "\${a[@]}"); }
    export LC_ALL=C; a=("\${all[@]}"); array_sort a; same; array_sort_numeric a; same -n`;
  expect(withFunctions(code)).toEqual(ok(''));
});

test('array_sort asks sort about a locale, but only one that is exported', () => {
  const cwd = scratch({ 'bin/sort': '#!/bin/sh\necho "$LC_ALL" >asked; exec /usr/bin/sort -r "$@"' });
  const code = `chmod +x bin/sort; PATH=$PWD/bin:$PATH; unset LC_ALL LANG LC_COLLATE; a=(a $'b\\nc' '')
    LANG=xx_XX; array_sort a; printf '<%s>' "\${a[@]}"; export LANG; array_sort a; printf '<%s>' "\${a[@]}"; cat asked
    PATH=/none array_sort a; echo "$?"`;
  expect(withFunctions(code, { cwd }).stdout).toBe('<><a><b\nc><b\nc><a><>xx_XX\n127\n');
});
