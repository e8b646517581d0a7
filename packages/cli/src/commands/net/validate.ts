import { type Family, type ValidateOptions, validate } from '@shellac/net';
import { type Command, command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const KIND = {
  kind: [{ '--cidr': 'cidr', '--subnet': 'subnet' }, 'Want ADDRESS/PREFIX or a bare PREFIX; or want a dotted mask'],
} as const;

const DECORATIONS = 'An IPv4 address may have double quotes around it, or a /PREFIX after it.';

function isValid(value: string, { family, kind }: ValidateOptions): boolean {
  if (validate(value, { family, kind })) return true;
  if (kind !== undefined || family === 6) return false;
  const bare = value.replace(/^"(.*)"$/, '$1');
  return validate(bare, { family: 4, kind: /.\//.test(bare) ? 'cidr' : 'address' });
}

function familyTest(family: Family): Command {
  return command({
    summary: `Test whether VALUE is an IPv${family} address`,
    ...(family === 4 && { details: DECORATIONS, aliases: ['net_validate_address'] }),
    options: KIND,
    operands: 'VALUE',
    run: ({ value, kind }) => isValid(value, { family, kind }),
  });
}

export default section(['net/validate'], {
  net_validate: command({
    summary: 'Test whether VALUE is an IP address, a block or a mask',
    details: DECORATIONS,
    options: { family: [{ '-4': 4, '-6': 6 }, 'Accept only IPv4, or only IPv6'], ...KIND },
    operands: 'VALUE',
    run: ({ value, family, kind }) => isValid(value, { family, kind }),
  }),
  net_validate_ipv4: familyTest(4),
  net_validate_ipv6: familyTest(6),
});
