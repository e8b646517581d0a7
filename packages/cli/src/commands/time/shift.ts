import { type Command, command, type Description } from '../../command/declaration.ts';
import { whole } from './operands.ts';

/** `time_add_UNIT` and `time_sub_UNIT`. `move` gets a COUNT whose sign gives the direction. */
export function shifts(
  unit: string,
  description: Omit<Description, 'summary' | 'operands' | 'options'>,
  move: (epoch: string, count: bigint) => number | bigint,
): Record<string, Command> {
  const shift = (word: string, sign: bigint) =>
    command({
      summary: `Print EPOCH ${word} COUNT ${unit}, by default 1`,
      ...description,
      operands: 'EPOCH [COUNT]',
      run: ({ epoch, count }) => move(epoch, sign * whole(count || '1', 'COUNT')),
    });
  return { [`time_add_${unit}`]: shift('plus', 1n), [`time_sub_${unit}`]: shift('less', -1n) };
}
