import { octalToRwx, permissionsConvert, rwxToOctal } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['units/permissions'], {
  octal_to_rwx: command({
    summary: 'Print three or four OCTAL digits as the permissions that ls -l shows',
    operands: 'OCTAL',
    run: ({ octal }) => octalToRwx(octal),
  }),
  rwx_to_octal: command({
    summary: 'Print the permissions that ls -l shows as octal digits',
    details: 'RWX is the nine characters, or the whole first column.',
    operands: 'RWX',
    run: ({ rwx }) => rwxToOctal(rwx),
  }),
  permissions_convert: command({
    summary: 'Print an octal MODE as rwx characters, or the reverse',
    operands: 'MODE',
    run: ({ mode }) => permissionsConvert(mode),
  }),
});
