import { base64Decode, base64Encode, readChunks } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

/** What makes a line of 76 characters. */
const LINE_BYTES = 57;

function* encodedLines(file: string): Generator<string> {
  let held = Buffer.alloc(0);
  for (const chunk of readChunks(file)) {
    held = Buffer.concat([held, chunk]);
    const end = held.length - (held.length % LINE_BYTES);
    if (end > 0) yield held.toString('base64', 0, end).replace(/.{76}(?!$)/g, '$&\n');
    held = held.subarray(end);
  }
  if (held.length > 0) yield held.toString('base64');
}

export default section(['fs/base64'], {
  fs_base64_encode: command({
    summary: 'Print FILE in base64, in lines of 76 characters',
    operands: 'FILE',
    run: ({ file }, { json }) => (json ? base64Encode(file) : encodedLines(file)),
  }),
  fs_base64_decode: command({
    summary: 'Print the bytes that the base64 in FILE stands for',
    details: 'Line breaks and blanks around them are ignored. For anything else that is not base64, the status is 1.',
    operands: 'FILE',
    statuses: { invalid: 1 },
    run: ({ file }) => base64Decode(file),
    print: (bytes) => bytes,
  }),
});
