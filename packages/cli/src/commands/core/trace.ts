import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section([], {
  sh_stack_add: writtenInBash({
    summary: 'Add MESSAGE to the array SH_STACK, with the time and the depth of the call',
    legacy: '`debug`',
    operands: '[MESSAGE...]',
  }),
  shellac: writtenInBash({
    summary: 'Load libraries into this shell, or print or clear SH_STACK',
    details: 'Any other call goes to the executable.',
    legacy: '`include`, `requires` and `wants`',
    usage: ['include|requires|wants ARGUMENT...', 'stack [dump|clear]'],
  }),
});
