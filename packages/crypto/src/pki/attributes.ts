import { type Element, elementAt, elementsIn, oidOf } from './der.ts';
import type { Name } from './name.ts';

/** OpenSSL's short names for the attributes that authorities put in a name. */
const TYPES: Record<string, string> = {
  '0.9.2342.19200300.100.1.1': 'UID',
  '0.9.2342.19200300.100.1.3': 'mail',
  '0.9.2342.19200300.100.1.25': 'DC',
  '1.2.840.113549.1.9.1': 'emailAddress',
  '1.2.840.113549.1.9.2': 'unstructuredName',
  '1.2.840.113549.1.9.8': 'unstructuredAddress',
  '1.3.6.1.4.1.311.60.2.1.1': 'jurisdictionL',
  '1.3.6.1.4.1.311.60.2.1.2': 'jurisdictionST',
  '1.3.6.1.4.1.311.60.2.1.3': 'jurisdictionC',
  '2.5.4.3': 'CN',
  '2.5.4.4': 'SN',
  '2.5.4.5': 'serialNumber',
  '2.5.4.6': 'C',
  '2.5.4.7': 'L',
  '2.5.4.8': 'ST',
  '2.5.4.9': 'street',
  '2.5.4.10': 'O',
  '2.5.4.11': 'OU',
  '2.5.4.12': 'title',
  '2.5.4.13': 'description',
  '2.5.4.15': 'businessCategory',
  '2.5.4.17': 'postalCode',
  '2.5.4.18': 'postOfficeBox',
  '2.5.4.20': 'telephoneNumber',
  '2.5.4.41': 'name',
  '2.5.4.42': 'GN',
  '2.5.4.43': 'initials',
  '2.5.4.44': 'generationQualifier',
  '2.5.4.46': 'dnQualifier',
  '2.5.4.65': 'pseudonym',
  '2.5.4.72': 'role',
  '2.5.4.97': 'organizationIdentifier',
};

const UTF8_STRING = 0x0c;

/** The bytes a character of a `UniversalString` and of a `BMPString`. The older kinds have one. */
const WIDTHS: Record<number, number> = { 28: 4, 30: 2 };

/** Reads a name from its DER. */
export function decodeName({ content }: Element): Name {
  return elementsIn(content)
    .flatMap((set) => elementsIn(set.content))
    .map(({ content }) => {
      const oid = oidOf(elementAt(content, 0));
      return { type: TYPES[oid] ?? oid, value: decodeString(elementAt(content, 1)) };
    });
}

function decodeString({ tag, content }: Element): string {
  if (tag === UTF8_STRING) return content.toString();
  const width = WIDTHS[tag] ?? 1;
  const codes = Array.from({ length: content.length / width }, (_, at) => content.readUIntBE(at * width, width));
  return codes.map((code) => (code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code))).join('');
}
