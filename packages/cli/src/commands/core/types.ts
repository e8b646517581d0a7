import { detectType } from '@shellac/core';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['core/types'], {
  detect_type: command({
    summary: 'Print the type of VALUE: empty, integer, float, bool or string',
    operands: '[VALUE]',
    parsing: { ignoreSurplus: true },
    opensNothing: true,
    run: ({ value = '' }) => detectType(value),
  }),
});
