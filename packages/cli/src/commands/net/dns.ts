import { dns } from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { failIfEmpty } from '../../shapes/list.ts';
import { rootOf } from '../../shapes/root.ts';
import { section } from './conventions.ts';

export default section(['net/dns'], {
  net_dns: command({
    summary: 'Print the name servers, joined by commas',
    details: 'It looks behind the stub of systemd-resolved. With none, the status is 1.',
    env: ['SHELLAC_ROOT'],
    run: (_, context) => dns(rootOf(context)),
    print: (servers) => (servers.length > 0 ? `${servers.join(',')}\n` : ''),
    status: failIfEmpty,
  }),
});
