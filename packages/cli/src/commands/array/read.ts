import { readList } from '@shellac/array';
import { bashFunction } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const stdin = 'The elements, one a line.';

export default section(['array/toarray', 'array/mapfile', 'array/readlist'], {
  toarray: bashFunction({
    summary: 'Replace an array with the lines of stdin',
    legacy: "bash's `mapfile -t`",
    details: 'At the end of a pipeline it needs the option lastpipe, which include array/toarray turns on.',
    operands: 'NAME',
    stdin,
    onInclude: { 'array/toarray': 'builtin shopt -s lastpipe' },
    run: ({ name }, shell, context) => shell.set(name, context.stdin.lines()),
  }),
  array_mapfile: bashFunction({
    summary: 'Replace an array, by default MAPFILE, with the lines of stdin',
    legacy: "bash's `mapfile -t`",
    shadows: 'mapfile',
    standIn: true,
    options: { trim: ['-t', 'Changes nothing: the newlines are always removed'] },
    operands: '[NAME]',
    parsing: { strict: true },
    stdin,
    run: ({ name = 'MAPFILE' }, shell, context) => shell.set(name, context.stdin.lines()),
  }),
  readlist: bashFunction({
    summary: 'Replace an array with the elements of a list such as [a, b, c]',
    options: { name: ['-n NAME', 'The array, by default READLIST'] },
    operands: '[TEXT...]',
    statuses: { usage: 1 },
    run: ({ name = 'READLIST', text }, shell) => shell.set(name, readList(text.join(' '))),
  }),
});
