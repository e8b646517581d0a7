import { writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section([], {
  var_capture: writtenInBash({
    summary: 'Put the output of a FUNCTION in the variable NAME, with no subshell',
    details:
      'As with NAME=$(FUNCTION ARGUMENT...), final newlines are dropped and the status is that of FUNCTION. What it ' +
      'does to the shell lasts. The status is 125 if its output could not be kept.',
    operands: 'NAME FUNCTION [ARGUMENT...]',
  }),
});
