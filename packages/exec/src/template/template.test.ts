import { readdirSync, readFileSync } from 'node:fs';
import { bash, enterScratch, hasFault, scratch } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyText, placements, template } from '../exec.fixture.ts';
import { $ } from '../index.ts';

const wordsOf = async (job) => (await job).stdout.split('\0').slice(0, -1);

describe('values', () => {
  test('the program receives exactly the words, wherever they are interpolated', async () => {
    await fc.assert(
      fc.asyncProperty(placements, async ({ literals, values, words }) => {
        expect(await wordsOf($(template(literals), ...values))).toEqual(words);
      }),
    );
  });

  test('a variable and the name of a file are exactly the value too', async () => {
    await fc.assert(
      fc.asyncProperty(anyText, async (text) => {
        fc.pre(text.isWellFormed() || !hasFault('strayBytes'));
        const [cwd, file] = [scratch(), `${text.replaceAll('/', '')}.txt`];
        await $({ cwd })`V=${text} printenv V > ${file}`;
        expect((await $({ cwd })`cat < ${file}`).stdout).toBe(`${text}\n`);
        expect(await wordsOf($({ cwd })`find . -type f -print0`)).toEqual([`./${file}`]);
      }),
      { numRuns: 50 },
    );
  });

  test('a value is never syntax', async () => {
    const cwd = scratch();
    await expect($`${'A=b'} true`).rejects.toMatchObject({ status: 127, command: ['A=b', 'true'] });
    await $({ cwd })`echo ${2}>out ${'|'} ${['>', 'x']} ${10n} ${[]} ${''} -${1.5}`;
    expect(readFileSync(`${cwd}/out`, 'utf8')).toBe('2 | > x 10  -1.5\n');
  });

  test('an array may be the whole command', async () => {
    expect(await $`${['echo', 'a']} b | ${['tr', 'a', 'c']}`.text()).toBe('c b');
  });

  test.each([
    [undefined, 'got undefined'],
    [null, 'got null'],
    [false, 'got false'],
    [Number.NaN, 'got NaN'],
    [{ a: 1 }, 'got { a: 1 }'],
    [Promise.resolve('a'), 'got a promise. Await it'],
    [{ status: 0, stdout: 'a' }, 'Use text()'],
    [['a', undefined], 'got undefined'],
    [new Array(1), 'got undefined'],
    [[['a']], 'got ['],
  ])('refuses the value %j', (value, message) => {
    expect(() => $`echo ${value}`).toThrow(expect.objectContaining({ name: 'TypeError' }));
    expect(() => $`echo ${value}`).toThrow(message);
  });

  test.each([
    ['echo --tag=', ''],
    ['echo ', '.txt'],
    ['echo "', '"'],
    ["echo '", "'"],
    ['A=', ' true'],
  ])('refuses an array between %j and %j', (...literals) => {
    expect(() => $(template(literals), ['a', 'b'])).toThrow('an array must stand alone');
  });

  test('refuses NUL, which no program can be given', () => {
    expect(() => $`true > ${'a\0b'}`).toThrow('no NUL');
  });
});

describe('literal text', () => {
  /** Writes its words and two variables to both streams, after its input. */
  const SHOW = '#!/bin/sh\ncat; printf "<%s>" "$@" "${A-none}" "${a-none}"; printf "[%s]" "$@" >&2';
  const tree = { in: 'input', ab: '', 'a b': '' };
  const filesIn = (cwd) => readdirSync(cwd).map((name) => [name, readFileSync(`${cwd}/${name}`, 'utf8')]);

  const SYNTAX = [...`'"\\$|&;<>(){}[]*?~#!=:,\`\n\t\r%+-@`, '..', '\\\n', '2>&1', '>>', '2>', 'A=', '${', '$(', '&&'];
  const plain = fc.constantFrom(' ', ' ', ' ', 'a', 'b', 'A', '1', '2', 'é', '\u00a0');
  const noise = fc.array(fc.oneof(plain, fc.constantFrom(...SYNTAX)), { maxLength: 4 }).map((parts) => parts.join(''));
  const piece = fc.oneof(
    noise,
    noise.map((text) => `'${text}'`),
    noise.map((text) => `"${text}"`),
    fc.constantFrom(...SYNTAX).map((text) => `\\${text}`),
    fc.constantFrom(' ', ' a', ' <in ', ' >out ', ' >>log ', ' 2>err ', ' 2>>log ', ' 2>&1 '),
  );
  const stage = fc
    .tuple(fc.constantFrom('', '', 'A=1 ', ' A="x y" a=b:c ', '>first '), fc.array(piece, { maxLength: 4 }))
    .map(([before, pieces]) => `${before}show ${pieces.join('')}`);

  /** The stderr of different stages comes in any order. */
  const sorted = (text) => [...text].sort().join('');

  async function compare(text) {
    const [ours, theirs] = [scratch(tree), scratch(tree)];
    const env = { PATH: `${scratch({ show: SHOW })}:/usr/bin:/bin` };
    let job: unknown;
    try {
      job = $({ cwd: ours, env, check: false })(template([text]));
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      return 'refused';
    }
    const result = await job.catch((error) => void expect(error.message).toContain('must not be emptied'));
    if (!result) return 'refused';
    const expected = bash(`set -o pipefail\n${text}`, { cwd: theirs, env });
    // Whether a stage gets SIGPIPE, and which of two opens a file first, is a race.
    const isRace = text.includes('|') && /[<>]|\|(?!\s+show)/.test(text);
    if (isRace) return 'raced';
    expect([result.status, result.stdout, filesIn(ours).map(([name]) => name)]).toEqual([
      expected.status,
      expected.status === 0 ? expected.stdout : result.stdout,
      filesIn(theirs).map(([name]) => name),
    ]);
    // The words of a complaint differ.
    if (expected.status === 0)
      expect([sorted(result.stderr), filesIn(ours)]).toEqual([sorted(expected.stderr), filesIn(theirs)]);
    return 'agreed';
  }

  test('means what bash makes of it, or is refused', async () => {
    const verdicts = [];
    const texts = fc.oneof(
      stage,
      stage,
      fc.tuple(stage, stage).map((stages) => stages.join('| ')),
    );
    await fc.assert(fc.asyncProperty(texts, async (text) => void verdicts.push(await compare(text))));
    // Refusing everything would pass too.
    expect(verdicts.filter((verdict) => verdict === 'agreed').length).toBeGreaterThan(verdicts.length / 4);
  });

  test.each([
    String.raw`show a\ b 'c\n' "d\n\"\\\$" '' ""x''`,
    'show {} {{.Id}} @{u} HEAD^{commit} HEAD~1 a#b a! $ a$ "$" "a$ b" [ ] --to=~ a=b',
    'show 2>&1 >out a',
    'show >out 2>&1 a',
    'show a2>out "2">>out 2 >>out',
    'show <in>out',
    '2>err A=1 <in a=2 show A=3',
    '\n  show a \\\n    b |\n\n  show c\n',
    'show a\\\nb',
    'show <absent >out',
    'show >in/x',
    'show > ""',
  ])('agrees with bash on %j', async (text) => {
    expect(await compare(text)).toBe('agreed');
  });

  test("/dev/stderr is the stage's own", async () => {
    expect(await $`echo a > /dev/stderr`).toMatchObject({ stdout: '', stderr: 'a\n' });
  });

  test('a line may be broken after a backslash or a pipe', async () => {
    const job = $`
      echo a \
        b |
      tr a c
    `;
    expect(await job.text()).toBe('c b');
  });

  test('a character that is not ASCII arrives as it is', async () => {
    expect(await $`echo é '😀' "€\u00e9"`.text()).toBe('é 😀 €\\u00e9');
  });

  test.each([
    ['a && b', 'Await one command after the other'],
    ['a; b', 'Await one command after the other'],
    ['a\nb', 'end the line with \\'],
    ['a || b', 'check: false'],
    ['a &', 'background()'],
    ['a $HOME', 'process.env.HOME'],
    ['a "$HOME"', 'process.env.HOME'],
    ['a $(b)', '.text()'],
    ['a *.log', 'an array of the files'],
    ['a b?', 'an array of the files'],
    ['a [bc]', 'an array of the files'],
    ['a {b,c}', 'an array of the words'],
    ['a ~/b', 'home folder'],
    ['a if=~/b', 'home folder'],
    ['a # b', 'comment'],
    ['a <<b', '$({ input })'],
    ['a >&2', 'The redirections are'],
    ['a 1>b', 'The redirections are'],
    ['a &>b', 'The redirections are'],
    ['a 2>&12', 'The redirections are'],
    ["a 'b", 'never closed'],
    ["a '\\${b}'", 'Interpolate the text'],
    ["a $'b'", 'Interpolate the text'],
    ['a >', 'The name of one file'],
    ['cd a', '$({ cwd })'],
    ['export A=b', '$({ env })'],
    ['! a', 'TypeScript'],
    ['A+=b c', 'old value'],
    ['A=b', 'must name a program'],
    ['a |', 'must name a program'],
    ['', 'must name a program'],
  ])('refuses %j, and says what to write', (text, advice) => {
    enterScratch();
    expect(() => $(template([text]))).toThrow(
      expect.objectContaining({ name: 'SyntaxError', message: expect.stringContaining(advice) }),
    );
  });
});

describe('options', () => {
  test('each $ lays its own over those of the last, and leaves that as it was', async () => {
    const base = $({ cwd: '/etc', env: { A: '1', B: '2' }, stdout: 'ignore' });
    const more = base({ cwd: undefined, env: { B: undefined, C: '3' }, output: 'capture' });
    const code = 'echo "$PWD $A ${B-none} ${C-none}"';
    expect(await more`sh -c ${code}`.text()).toBe('/etc 1 none 3');
    expect(await base({ stdout: 'capture' })`sh -c ${code}`.text()).toBe('/etc 1 2 none');
  });

  test.each(['ls -l', [['ls']], [undefined]])('refuses to be called with %j', (argument) => {
    expect(() => $(argument)).toThrow('it takes a template');
  });
});
