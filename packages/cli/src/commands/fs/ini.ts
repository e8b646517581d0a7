import { iniVal, setIniVal } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { inTurn } from '../../shapes/files.ts';
import { section, WRITES } from './conventions.ts';

export default section(['fs/ini_val'], {
  fs_ini_val: command({
    ...WRITES,
    summary: 'Print a value of an INI file, or set it to VALUE',
    legacy: '`config_get` and `config_set`',
    details:
      'A name without a dot is in the section default. One with several is split to suit the file. A missing value ' +
      'is an empty line. Setting one leaves every other setting as it was, and COMMENT goes above the key.',
    operands: 'FILE KEY [VALUE [COMMENT]]',
    usage: ['FILE SECTION.KEY [VALUE [COMMENT]]'],
    run({ file, key, value, comment }, context) {
      if (value === undefined) return iniVal(file, key, { keepBytes: true });
      inTurn(file, context, () => setIniVal(file, key, value, { comment }));
      return true;
    },
    otherwise: '',
  }),
});
