// Random edits of each format, checked against a model and then against the program whose format it is.
import { writeFileSync } from 'node:fs';
import { bash, enterScratch, installed, run, SSHD, sshd } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './edits.fixture.ts';
import { get, read, remove, set } from './index.ts';

/** Each run writes to the disk several times. */
const FEWER = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) };

const PIECES = [...'ab1 \t#;:=,.-_\'"\\$`[]{}&*!|>%@~?é😀', ' #', ': ', '$(x)', '//', '/*', '---'];
const LOOKALIKES = 'no On y null ~ true 010 0x1f 1:30 1_0 1e3 .5 .inf 2001-02-03 << = __proto__ constructor'.split(' ');
const textFrom = (pieces) =>
  fc.oneof(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }), fc.constantFrom(...LOOKALIKES));
const anyText = textFrom([...PIECES, '\n', '\r', '\x01', '\x7f', '\x85', '\u2028', '\ufeff']);

function dataOf(...extras) {
  const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const scalar = fc.oneof(anyText, anyText, number, fc.boolean(), ...extras);
  const nest = (inner) =>
    fc.oneof(
      { weight: 2, arbitrary: scalar },
      fc.array(inner, { maxLength: 2 }),
      fc.array(fc.tuple(anyText, inner), { maxLength: 2 }).map(Object.fromEntries),
    );
  return nest(nest(scalar));
}

const isNested = (value) => typeof value === 'object' && value !== null;
const at = (data, path) => path.reduce((parent, part) => parent[part], data);
const pathsOf = (data) =>
  Object.entries(isNested(data) ? data : {}).flatMap(([name, value]) => {
    const part = Array.isArray(data) ? Number(name) : name;
    return [[part], ...pathsOf(value).map((path) => [part, ...path])];
  });

function changed(data, [part, ...rest], value) {
  const child = rest.length > 0 ? changed(data[part], rest, value) : value;
  if (Array.isArray(data)) return data.toSpliced(part, 1, ...(child === undefined ? [] : [child]));
  const others = Object.entries(data).filter(([name]) => name !== part);
  return Object.fromEntries(child === undefined ? others : [...others, [part, child]]);
}

/** The lines of one text that the other lacks, once what they share at both ends is set aside. */
function lostLines(before, after) {
  const [old, now] = [before.split('\n'), after.split('\n')];
  while (old.length > 0 && old[0] === now[0]) [old, now].map((lines) => lines.shift());
  while (old.length > 0 && old.at(-1) === now.at(-1)) [old, now].map((lines) => lines.pop());
  return old;
}

/** Keeps each state of a file, so that one run of the real reader can be given them all. */
function recorder() {
  enterScratch();
  const [files, models] = [[], []];
  const record = (file, model) => {
    files.push(`${files.length}.state`);
    writeFileSync(files.at(-1), textOf(file));
    models.push(model);
  };
  return { files, models, record };
}

function outputOf(command) {
  const { status, stdout, stderr } = run(command);
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

const jsonLines = (text) => text.split(/(?<=\n)/).map((line) => JSON.parse(line));

/** Debian's own Python, which is the one that has PyYAML. */
const PYTHON = '/usr/bin/python3';
const python = (module, expression) => (files) =>
  jsonLines(
    outputOf([
      PYTHON,
      '-c',
      `import json, sys, ${module}\nfor f in sys.argv[1:]: print(json.dumps(${expression}))`,
      ...files,
    ]),
  );
const hasModule = (module) =>
  installed(PYTHON) && (process.env.REQUIRE_TOOLS || run([PYTHON, '-c', `import ${module}`]).status === 0);

const JSON_SAMPLES = [
  '{\n\t"a": {\n\t\t"b": [1, 2.50, {"c": null}],\n\t\t"d": {}\n\t},\n\t"e": [\n\t\t"x",\n\t\t[]\n\t]\n}\n',
  '{"a":{"b":[1,2,3]},"c":"d"}',
  '[ { "a" : 1\n  , "b" : [ ]\n  }\n, 2\n]\n',
];
const JSONC_SAMPLE =
  '// top\n{\n  "a": 1, // one\n  /* two */ "b": [\n    2 /* x */ ,\n    3, // y\n  ],\n  "c": { // z\n  },\n  "d": 4 // four\n}\n';
const YAML_SAMPLES = [
  "# top\na:   # one\n    b: 1.50 # two\n    c:\n    - x\n    - d: 1\n      e: [1, {f: g}]\n    # three\n\nh: |\n    text\n    more\ni: 'q'\nj:\nk: {}\n",
  '---\n- - 1\n  - 2\n- a: >-\n    folded\n    text\n  b: !!str 1\n-\n  c: &x long\n    plain\n- [\n    1, # one\n    2\n  ]\n- "last"',
  '{a: 1, "b": [x, y], c: {d: }}\n',
];
const TOML_SAMPLES = [
  '# top\na = 1.50 # one\nb.c = "x"\nb.d = \'y\'\n\n[e] # two\nf = [\n  1, # three\n  2,\n]\ng = { h = 1, i.j = 2, i.k = 3 }\n\n# four\n[[l]]\nm = 1\n[l.n]\no = """\nx"""\n[[l]]\n[e.p]\n  q=[]\n',
  '[a.b.c]\nd = [{ e = 1 }]\n[f]\n[a]\ng = true',
];

const NESTED = [
  [
    'JSON',
    'jq',
    'f.json',
    JSON_SAMPLES,
    () => installed('jq'),
    (files) => jsonLines(outputOf(['jq', '-c', '.', ...files])),
  ],
  ['JSON with comments', 'JavaScript', 'f.jsonc', [JSONC_SAMPLE], () => true, (files) => files.map(evaluated)],
  ['YAML', 'PyYAML', 'f.yaml', YAML_SAMPLES, () => hasModule('yaml'), python('yaml', 'yaml.safe_load(open(f, "rb"))')],
  [
    'TOML',
    'tomllib',
    'f.toml',
    TOML_SAMPLES,
    () => hasModule('tomllib'),
    python('tomllib', 'tomllib.load(open(f, "rb"))'),
  ],
];

/** In brackets, `__proto__` is a name like any other. */
const evaluated = (file) => new Function(`return (${textOf(file).replaceAll('"__proto__":', '["__proto__"]:')})`)();

/** TOML has no trace of a table that was only implied by the key that was removed. */
const withoutEmpty = (data, actual, path) => {
  const parent = path.slice(0, -1);
  const isGone = parent.length > 0 && Object.keys(at(data, parent)).length === 0 && actual(parent) === undefined;
  return isGone ? withoutEmpty(changed(data, parent), actual, parent) : data;
};

test.for(NESTED)(
  '%s holds what was set, and nothing else changes, also to %s',
  ([, , file, samples, isThere, reader], { skip }) => {
    skip(!isThere());
    const { files, models, record } = recorder();
    const isToml = file.endsWith('toml');
    const step = fc.record({
      kind: fc.constantFrom('replace', 'add', 'remove'),
      choice: fc.nat(),
      name: anyText,
      value: isToml ? dataOf() : dataOf(fc.constant(null)),
    });
    const runs = fc.property(
      fc.constantFrom(...samples),
      fc.boolean(),
      fc.array(step, { maxLength: 4 }),
      (sample, isCrlf, steps) => {
        writeFileSync(file, isCrlf ? sample.replaceAll('\n', '\r\n') : sample);
        let model = read(file);
        record(file, model);
        for (const { kind, choice, name, value } of steps) {
          const paths =
            kind === 'add' ? [[], ...pathsOf(model)].filter((each) => isNested(at(model, each))) : pathsOf(model);
          if (paths.length === 0) continue;
          const chosen = paths[choice % paths.length];
          const [before, old] = [textOf(file), at(model, chosen)];
          const path = kind === 'add' ? [...chosen, Array.isArray(old) ? old.length : name] : chosen;
          try {
            if (kind === 'remove') remove(file, path);
            else set(file, path, value);
          } catch (error) {
            if (isToml && error.message.includes('array of tables must be')) continue;
            throw error;
          }
          model = changed(model, path, kind === 'remove' ? undefined : value);
          if (kind !== 'remove') expect(get(file, path)).toEqual(value);
          else if (isToml) model = withoutEmpty(model, (each) => get(file, each), path);
          expect(read(file)).toEqual(model);
          if (kind === 'replace' && !isNested(old)) {
            expect(lostLines(before, textOf(file)).length).toBeLessThanOrEqual(typeof old === 'string' ? 3 : 1);
          }
          if (kind === 'add' && !Object.hasOwn(old, name)) {
            for (const comment of before.match(/(#|\/\/) \w+\b/g) ?? []) expect(textOf(file)).toContain(comment);
            expect(lostLines(before, textOf(file)).length).toBeLessThanOrEqual(2);
          }
          if (isCrlf && sample.includes('\n') && before.includes('\n')) expect(textOf(file)).not.toMatch(/(?<!\r)\n/);
          record(file, model);
        }
      },
    );
    fc.assert(runs, FEWER);
    expect(reader(files)).toEqual(models);
  },
);

/** Edits of a format whose values are text, at given paths. Gives the states and their models. */
function editFlat(file, sample, entries, mayRefuse = () => false) {
  const { files, models, record } = recorder();
  const steps = fc.array(fc.tuple(entries, fc.nat(3)), { minLength: 1, maxLength: 3 });
  const runs = fc.property(steps, (edits) => {
    writeFileSync(file, sample);
    let model = read(file);
    for (const [[path, value], roll] of edits) {
      const before = textOf(file);
      try {
        if (roll === 0) remove(file, path);
        else set(file, path, value);
      } catch (error) {
        expect([mayRefuse(value) ? RangeError : error, textOf(file)]).toEqual([error.constructor, before]);
        continue;
      }
      model = changed(model, path, roll === 0 ? undefined : value);
      expect([get(file, path), read(file)]).toEqual([roll === 0 ? undefined : value, model]);
      const foreign = (text) => text.split('\n').filter((line) => /keep/i.test(line));
      expect(foreign(textOf(file))).toEqual(foreign(sample));
    }
    record(file, model);
  });
  fc.assert(runs, FEWER);
  return { files, models };
}

const pathsIn = (...paths) => fc.constantFrom(...paths.map((path) => path.split('/')));

test.for([
  ['setup.cfg', textFrom([...PIECES, '\nx']), (value) => /^\s|\s$|\s\n/.test(value)],
  // In a file whose reader is not known, these would be given quotes.
  ['app.ini', textFrom(PIECES).filter((value) => !/^[\s;#"']|\s[;#]|[\s\\]$/.test(value))],
])('%s holds what was set, and nothing else changes, also to configparser', ([file, values, mayRefuse], { skip }) => {
  skip(!hasModule('configparser'));
  const sample = '# keep\n[a]\nb = 1\nkeep:2\nc=\n  x\n  y\n\n; keep\n[d.e]\n\tf : 3\n\tkeep\t= 4\n[g]';
  const entries = fc.tuple(pathsIn('a/b', 'a/c', 'a/n', 'd.e/f', 'd.e/n', 'g/n'), values);
  const { files, models } = editFlat(file, sample, entries, mayRefuse);
  const expression =
    '(p := configparser.RawConfigParser(), p.read(f), {s: {k: v.lstrip() for k, v in p[s].items()} for s in p.sections()})[2]';
  expect(python('configparser', expression)(files)).toEqual(models);
});

test("git's configuration holds what was set, also to git", ({ skip }) => {
  skip(!installed('git'));
  const sample = '[core]\n\teditor = vi ; why\n\tkeep = "a;b" c\n[remote "a.b"]\n\turl = x\\\ny\n';
  const entries = fc.tuple(pathsIn('core/editor', 'core/new', 'remote "a.b"/url'), textFrom([...PIECES, '\n']));
  const { files, models } = editFlat('.gitconfig', sample, entries);
  const listed = (model) =>
    Object.entries(model).flatMap(([section, table]) =>
      Object.entries(table).map(([name, value]) => `${section.replace(/ "(.*)"/, '.$1')}.${name}\n${value}`),
    );
  const outputs = files.map((file) => outputOf(['git', 'config', '-zlf', file]).split('\0').slice(0, -1).sort());
  expect(outputs).toEqual(models.map((model) => listed(model).sort()));
});

test('an env file holds what was set, and nothing else changes, also to bash', () => {
  const sample =
    "# keep\nA=1\nexport B=\"two\nlines\" # why\nKEEP=a\\ b'c'$'\\t\\303\\251'\n  C='x'; export C\nA=2\nD=";
  const names = ['A', 'B', 'C', 'D', 'E', 'KEEP'];
  const { files, models } = editFlat('.env', sample, fc.tuple(pathsIn(...names.slice(0, -1)), anyText));
  const code = `for f; do unset ${names.join(' ')}; . "./$f"; printf '%s\\0' ${names.map((name) => `"\${${name}-unset}"`).join(' ')}; done`;
  const expected = models.flatMap((model) => names.map((name) => `${model[name] ?? 'unset'}\0`));
  expect(bash(code, { args: files })).toEqual({ status: 0, stdout: expected.join(''), stderr: '' });
});

/** OpenSSH would refuse the file, even for a command. */
const mayLeaveQuoteOpen = (value) => /^echo .*["']/.test(value);

const canAskSshd = () => installed(SSHD, 'ssh-keygen');

const listing = (output) => (name) =>
  output.split('\n').flatMap((line) => (line.startsWith(`${name.toLowerCase()} `) ? line.slice(name.length + 1) : []));

/** What sshd makes of files, with a host key of the test's own. */
function sshdReader() {
  outputOf(['ssh-keygen', '-qt', 'ed25519', '-N', '', '-f', 'key']);
  return (file) => {
    writeFileSync('whole', `HostKey ${process.cwd()}/key\n${textOf(file)}`);
    return listing(outputOf(sshd('-T', '-f', 'whole')));
  };
}

test('sshd_config holds what was set, and nothing else changes, also to sshd', ({ skip }) => {
  skip(!canAskSshd());
  const sample =
    '# keep\nPort 22\nPermitRootLogin\tyes # why\n  MaxAuthTries=3\nPort 23\n#Banner keep\n\n# keep\nMatch User keep\n  Banner /keep\n';
  const entry = (name, values) => fc.tuple(fc.constant([name]), values);
  const port = fc.integer({ min: 1, max: 65535 }).map(String);
  const entries = fc.oneof(
    entry('Port', fc.oneof(port, fc.uniqueArray(port, { minLength: 2, maxLength: 3 }))),
    entry('PermitRootLogin', fc.constantFrom('yes', 'no', 'forced-commands-only')),
    entry('MaxAuthTries', port),
    entry(
      'Banner',
      textFrom(PIECES).map((name) => `/${name}`),
    ),
    entry(
      'ForceCommand',
      textFrom(PIECES).map((words) => `echo ${words}.`),
    ),
  );
  const { files, models } = editFlat('sshd_config', sample, entries, mayLeaveQuoteOpen);
  const reader = sshdReader();
  const defaults = {
    Port: '22',
    PermitRootLogin: 'without-password',
    MaxAuthTries: '6',
    Banner: 'none',
    ForceCommand: 'none',
  };
  for (const [index, file] of files.entries()) {
    const valuesOf = reader(file);
    for (const [name, value] of Object.entries({ ...defaults, ...models[index] })) {
      expect(valuesOf(name).map((each) => each.replace('prohibit-password', 'without-password'))).toEqual(
        [value].flat(),
      );
    }
  }
});

test('sshd agrees on which of several lines counts', ({ skip }) => {
  skip(!canAskSshd());
  const folder = enterScratch({
    'd/20.conf': 'MaxSessions 2\nMaxAuthTries 2\n',
    'd/10.conf': 'maxsessions 1\nMatch User x\nBanner /x\n',
  });
  writeFileSync(
    'sshd_config',
    `MaxAuthTries 4\nInclude ${folder}/d/*.conf\nMaxSessions 3\nBanner /a\nBANNER /b\nMatch User x\nX11DisplayOffset 1\nMatch all\nX11DisplayOffset 7\n`,
  );
  const valuesOf = sshdReader()('sshd_config');
  for (const name of ['MaxSessions', 'MaxAuthTries', 'Banner', 'X11DisplayOffset']) {
    expect([get('sshd_config', name)]).toEqual(valuesOf(name));
  }
});

test('ssh_config holds what was set, and nothing else changes, also to ssh', ({ skip }) => {
  skip(!installed('ssh'));
  const sample =
    '# keep\nuser\t= a # why\nUser keep\n\nHost keep\n  XAuthLocation /keep\nHost *\n  IdentityFile "/a b"\n';
  const path = textFrom(PIECES).map((name) => `/${name}.`);
  const entries = fc.oneof(
    fc.tuple(pathsIn('XAuthLocation'), path),
    fc.tuple(pathsIn('IdentityFile'), fc.oneof(path, fc.uniqueArray(path, { minLength: 2, maxLength: 3 }))),
    fc.tuple(
      pathsIn('LocalCommand'),
      path.map((name) => `echo ${name}`),
    ),
  );
  const { files, models } = editFlat('ssh_config', sample, entries, mayLeaveQuoteOpen);
  for (const [index, file] of files.entries()) {
    // This prints the settings, and connects to nothing.
    const valuesOf = listing(outputOf(['ssh', '-TGF', file, 'localhost']));
    for (const [name, value] of Object.entries(models[index])) expect(valuesOf(name)).toEqual([value].flat());
  }
});
