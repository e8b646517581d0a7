import * as json from '@shellac/json-print';
import type { Command, Description } from '../../command/declaration.ts';
import { COMMA, fragment, section, unicode } from './conventions.ts';

type Build<Value> = (key: string, value: Value, options: json.Comma) => string;

/** The parts of a declaration that differ from one type of pair to another. */
type Variant = Omit<Description<'KEY [VALUE]' | 'KEY [VALUE...]', typeof COMMA>, 'summary'>;

/** A pair whose value is its VALUE words, joined by spaces. */
function pair(summary: string, build: Build<string>, variant: Variant): Command {
  return fragment({
    summary,
    operands: 'KEY [VALUE...]',
    ...variant,
    build: ({ key, value, comma }) => build(unicode(key), unicode(value), { comma }),
  });
}

function arrayPair(summary: string, build: Build<string[]>): Command {
  return fragment({
    summary,
    details: 'Each VALUE is typed as by json_gettype, and numbers are not rounded.',
    options: COMMA,
    operands: 'KEY [VALUE...]',
    build: ({ key, value: values, comma }) => build(unicode(key), values.map(unicode), { comma }),
  });
}

const STRING: Variant = { details: 'A VALUE that is empty or is the word null gives null.' };

const NUMBER: Variant = {
  details: 'A fraction is rounded to two decimals, and no VALUE gives null. It dies if VALUE is not a number.',
  operands: 'KEY [VALUE]',
  parsing: { ignoreSurplus: true },
};

const BOOLEAN: Variant = {
  details: 'It dies unless VALUE is true, yes, on, false, no or off, in any case.',
  operands: 'KEY [VALUE]',
};

const AUTO: Variant = { details: 'VALUE loses the blanks and quotes round it, and is then typed as by json_gettype.' };

export default section({
  json_str: pair('Print a pair whose value is a string', json.str, { ...STRING, options: COMMA }),
  json_append_str: pair('Print a comma and a pair whose value is a string', json.appendStr, STRING),
  json_num: pair('Print a pair whose value is a number', json.num, { ...NUMBER, options: COMMA }),
  json_append_num: pair('Print a comma and a pair whose value is a number', json.appendNum, NUMBER),
  json_bool: pair('Print a pair whose value is a boolean', json.bool, {
    ...BOOLEAN,
    options: COMMA,
    usage: ['[-c|--comma] KEY VALUE'],
  }),
  json_append_bool: pair('Print a comma and a pair whose value is a boolean', json.appendBool, {
    ...BOOLEAN,
    usage: ['KEY VALUE'],
  }),
  json_auto: pair('Print a pair whose type is guessed from VALUE', json.auto, AUTO),
  json_append_auto: pair('Print a comma and a pair whose type is guessed from VALUE', json.appendAuto, AUTO),
  json_val_arr: arrayPair('Print a pair whose value is an array', json.valArr),
  json_append_val_arr: arrayPair('Print a comma and a pair whose value is an array', json.appendValArr),
  json_timestamp: fragment({
    summary: 'Print a comma and a pair that holds the time, in seconds since 1970',
    build: () => json.timestamp(),
  }),
});
