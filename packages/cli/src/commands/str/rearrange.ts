import { toBytes } from '@shellac/path';
import { reverse, rotate, shuffle } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { streaming } from '../../shapes/stream.ts';
import { byLine } from '../../shapes/text.ts';
import { section } from './conventions.ts';

const BLOCK_BYTES = 64 * 1024;

function* copies(text: string, count: number): Generator<Buffer> {
  const unit = toBytes(text);
  if (unit.length === 0) return;
  const perBlock = Math.min(Math.ceil(BLOCK_BYTES / unit.length), count);
  const block = Buffer.alloc(perBlock * unit.length, unit);
  for (let left = count; left > 0; left -= perBlock) yield block.subarray(0, Math.min(left, perBlock) * unit.length);
}

export default section(['text/transform', 'text/repeat', 'text/rev', 'text/rotate', 'text/shuffle'], {
  str_repeat: streaming({
    summary: 'Print TEXT on COUNT lines',
    details: 'COUNT is 1 by default, and 0 prints nothing.',
    options: { oneLine: ['-n', 'Put the copies on one line'] },
    operands: 'TEXT [COUNT]',
    *run({ text, count = '1', oneLine }) {
      const total = integer(count, 'COUNT', { min: 0 });
      if (total === 0) return '';
      yield* copies(oneLine ? text : `${text}\n`, total - 1);
      yield toBytes(text);
      return '\n';
    },
  }),
  str_reverse: byLine({ summary: 'Print the characters of TEXT in reverse order', pinsCr: true, map: reverse }),
  str_rev: byLine({
    summary: 'Print each line of TEXT or FILE reversed',
    shadows: 'rev',
    standIn: true,
    file: true,
    map: (text) => text.split('\n').map(reverse).join('\n'),
  }),
  str_rotate: command({
    summary: 'Print TEXT with its last SHIFT characters moved to the front',
    details: 'A negative SHIFT moves the first ones to the end. An empty TEXT prints nothing.',
    operands: 'TEXT [SHIFT]',
    statuses: { invalid: 1 },
    run: ({ text, shift = '0' }) => rotate(text, integer(shift, 'SHIFT')),
    print: (text) => text && `${text}\n`,
  }),
  str_shuffle: byLine({
    summary: 'Print TEXT with the characters of each word in random order',
    details: 'It is not for secrets.',
    map: (text) => shuffle(text),
  }),
});
