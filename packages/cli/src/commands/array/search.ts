import { command, writtenInBash } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { compile } from '../line/pattern.ts';
import { BY_GLOB, section } from './conventions.ts';

const BY_VALUE = { details: 'The status is 1 if none does.', operands: 'NAME VALUE' };

export default section(['array/contains'], {
  array_index: writtenInBash({ summary: 'Print the subscript of the first element that equals VALUE', ...BY_VALUE }),
  array_last_index: writtenInBash({
    summary: 'Print the subscript of the last element that equals VALUE',
    ...BY_VALUE,
  }),
  array_find: writtenInBash({ summary: 'Print the first element of an array that matches GLOB', ...BY_GLOB }),
  array_find_last: writtenInBash({ summary: 'Print the last element of an array that matches GLOB', ...BY_GLOB }),
  array_some: writtenInBash({ summary: 'Test whether any element of an array matches GLOB', ...BY_GLOB }),
  array_every: writtenInBash({ summary: 'Test whether every element of an array matches GLOB', ...BY_GLOB }),
  array_grep: command({
    summary: 'Test whether a line of any VALUE matches a basic regular expression',
    operands: 'BRE [VALUE...]',
    run({ bre, value: values }) {
      if (bre === '') throw new Failure('missing argument BRE', 'missing');
      const { test } = compile(bre, 'basic');
      return values.some((value) => value.split('\n').some(test));
    },
  }),
});
