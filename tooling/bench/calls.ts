import { machine } from './machine.ts';
import { built } from './programs.ts';
import { filled, KINDS } from './readers.ts';
import { sample, scattered } from './samples.ts';

/** A call of a function, whose input can be made to any size. */
export interface Call {
  work: string;
  /** The smaller size, chosen to take some tens of milliseconds. */
  size: number;
  prepare(size: number): () => unknown;
}

const array = await built<typeof import('../../packages/array/src/index.ts')>('array');
const config = await built<typeof import('../../packages/config/src/index.ts')>('config');
const fs = await built<typeof import('../../packages/fs/src/index.ts')>('fs');
const net = await built<typeof import('../../packages/net/src/index.ts')>('net');
const num = await built<typeof import('../../packages/num/src/index.ts')>('num');
const str = await built<typeof import('../../packages/str/src/index.ts')>('str');
const sys = await built<typeof import('../../packages/sys/src/index.ts')>('sys');
const text = await built<typeof import('../../packages/text/src/index.ts')>('text');
const time = await built<typeof import('../../packages/time/src/index.ts')>('time');

function call<Input>(work: string, size: number, make: (size: number) => Input, run: (input: Input) => unknown): Call {
  return {
    work,
    size,
    prepare(size) {
      const input = make(size);
      return () => run(input);
    },
  };
}

const { lines, line } = KINDS.text;
const run = (piece: string) => (size: number) => filled(size, () => piece);
const numbers = (count: number) => Array.from({ length: count }, (_, at) => scattered(at) / 100);
const rising = (count: number) => Array.from({ length: count }, (_, at) => at);
const names = (count: number) => numbers(count).map((version) => `app-${version}.tar.gz`);

/** A line of settings in each format, and what goes before and after those. */
const SETTINGS = {
  json: ['{\n', '  "KEY": 1,\n', '  "last": 1\n}\n'],
  yaml: ['', 'KEY: 1\n', ''],
  toml: ['', 'KEY = 1\n', ''],
  ini: ['', 'KEY = 1\n', ''],
};
const edits = Object.entries(SETTINGS).map(([format, [before = '', setting = '', after = '']]) => {
  const file = (count: number) =>
    sample(`${count}.${format}`, () => [
      before +
        rising(count)
          .map((at) => setting.replace('KEY', `key${at}`))
          .join('') +
        after,
    ]);
  return call(`config.set, ${format}`, 2000, file, (path) => config.set(path, 'key7', Math.random()));
});

export const CALLS: readonly Call[] = [
  call('match (a|aa)+[bc]', 2e6, run('a'), (input) => str.match(input, '(a|aa)+[bc]')),
  call('matchCaptures (a*)*(a|b)$', 1e5, run('a'), (input) => str.matchCaptures(input, '(a*)*(a|b)$')),
  call('matchCaptures .{5000}b?$', 1e6, run('a'), (input) => str.matchCaptures(input, '.{5000}b?$')),
  call('replace [0-9]+, short lines', 1e6, lines, (input) => str.replace(input, '[0-9]+', 'N')),
  call('replace [0-9]+, one line', 1e6, line, (input) => str.replace(input, '[0-9]+', 'N')),
  call('replace a|a*b', 1e5, run('a'), (input) => str.replace(input, 'a|a*b', '-')),
  call('replace " +$"', 1e6, line, (input) => str.replace(input, ' +$', '')),
  call('matchGlob *a*a*a*[bc]', 2e6, run('a'), (input) => str.matchGlob(input, '*a*a*a*[bc]')),
  call('replaceGlob a*[bc]', 2e6, run('a'), (input) => str.replaceGlob(input, 'a*[bc]', '-')),
  call('stripEnd /*', 1e5, run('a/'), (input) => str.stripEnd(input, '/*')),
  call('wrap, short lines', 1e6, lines, (input) => text.wrap(input, { width: 20 })),
  call('wrap, one line', 1e6, line, (input) => text.wrap(input, { width: 20 })),
  call('width, emoji', 2e5, run('👩‍💻 '), text.width),
  call('width, one cluster', 2e5, run('\u0301'), text.width),
  call('width, unfinished escapes', 2e5, run('\x1b]'), text.width),
  call('table', 2e4, names, (input) => text.table(input.map((name, at) => [at, name]))),
  call('sortNatural', 1e4, names, array.sortNatural),
  call('compareNatural, long names', 5e5, run('a1.'), (input) => array.compareNatural(`${input}1`, `${input}2`)),
  call('braceExpand', 2e4, (count) => `web{1..${count}}.{a,b,c}`, array.braceExpand),
  call('median', 5e5, numbers, num.median),
  call('median, in order', 5e5, rising, num.median),
  call('mode', 5e4, numbers, num.mode),
  call('stdev', 5e4, numbers, num.stdev),
  call('processes', 200, machine, sys.processes),
  call('connections', 1000, machine, net.connections),
  ...edits,
  call('diff, every tenth line', 1e4, names, (old) =>
    fs.diff(old.join('\n'), old.filter((_, at) => at % 10).join('\n')),
  ),
  call('strftime', 5e4, run('%F %T '), (format) => time.strftime(new Date(0), format, { timeZone: 'Europe/Paris' })),
  call('calc', 5e4, (size) => `${run('1+')(size)}1`, num.calc),
];
