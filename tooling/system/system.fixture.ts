import { bash, quote, start } from '@shellac/testing';
import { fromRoot } from '../workspace.ts';

/** What a piece of bash prints, less the final newline. It must succeed. */
export function outputOf(code: string): string {
  const { status, stdout, stderr } = bash(`set -eo pipefail; ${code}`);
  if (status !== 0) throw new Error(`${code}: status ${status}: ${stderr}`);
  return stdout.trimEnd();
}

export function startExample(name: string, args: string[], options = {}) {
  return start([fromRoot('docs/examples', name), ...args], options);
}

/** Every file with its content, rights and times, and every service with its run. Logs, the database and the checkout are left out. */
export function snapshot(): string {
  const find = `find /etc /home /opt /root /srv /usr/local/etc /var \\( -path /var/log -o -path /var/lib/postgresql -o -samefile ${quote(fromRoot())} \\) -prune -o`;
  return outputOf(`${find} -printf '%p %y %m %U %G %T@ %C@ %l\\n'
    ${find} -type f ! -path '/var/lib/dpkg/*' -exec cksum {} +
    systemctl show '*.service' -p Id,ActiveState,InvocationID,UnitFileState | paste -s | sed 's/\\t\\t/\\n/g' | grep -w 'app\\|ssh\\|cron' | sort`);
}
