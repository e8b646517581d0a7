import { type } from 'node:os';
import { arch, hostname, isDebianLike, isRedhatLike, kernel, os, osRelease } from '@shellac/sys';
import { word } from '../../bash/quote.ts';
import { bashFunction, command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';
import { fact, section } from './conventions.ts';

export default section(['sys/os'], {
  sys_os_release: command({
    summary: 'Print the value of KEY in os-release, or every KEY=value',
    operands: '[KEY]',
    run({ key }, context) {
      const release = osRelease(rootOf(context));
      return key === undefined ? release : new Map(Object.entries(release)).get(key);
    },
    print: (found = {}) =>
      typeof found === 'string' ? `${found}\n` : Object.entries(found).map(([key, value]) => `${key}=${value}\n`),
  }),
  sys_os: command({
    summary: 'Print the name of the operating system, or another fact of it',
    operands: '[FIELD=type|name|id|version|codename|distro|family]',
    run({ field }, context) {
      const system = os(rootOf(context));
      return field ? system[field] : system;
    },
    format: (found) => (typeof found === 'string' ? found : found.name),
  }),
  is_debian_like: fact('Test whether the system is Debian or derives from it', isDebianLike, {
    aliases: ['sys_is_debian_like'],
  }),
  is_redhat_like: fact('Test whether the system is Red Hat or one of its kin', isRedhatLike, {
    aliases: ['sys_is_redhat_like'],
  }),
  sys_os_export: bashFunction({
    summary: 'Export OSSTR, OSVER, OS_DISTRO, OS_FAMILY, OS_ARCH, OS, KERNEL and RELEASE',
    legacy: '`sys_os`',
    details: "It also exports OSBOOTTIME, which is what who -b prints, and bash's own HOSTTYPE and MACHTYPE.",
    onInclude: { 'sys/os': 'sys_os_export', 'core/stdlib': 'sys_os_export --missing' },
    options: { missing: ['--missing', 'Leave a variable of the first eight alone if it is set'] },
    run({ missing }, shell, context) {
      const options = rootOf(context);
      const [system, release] = [os(options), kernel(options)];
      const variables = {
        OSSTR: system.type,
        OSVER: system.name,
        OS_DISTRO: system.distro,
        OS_FAMILY: system.family,
        OS_ARCH: arch(options),
        OS: options.root ? 'Linux' : type(),
        KERNEL: release,
        RELEASE: release,
      };
      for (const [name, value = ''] of Object.entries(variables)) {
        shell.run(`${missing ? `[[ \${${name}+set} ]] || ` : ''}builtin export ${word(`${name}=${value}`)}`);
      }
      shell.run(`OSBOOTTIME=$(builtin exec who -b 2>/dev/null) || OSBOOTTIME=''`);
      shell.run('builtin export OSBOOTTIME HOSTTYPE MACHTYPE');
    },
  }),
  sys_hostname: command({
    summary: 'Print the name of the host, without asking DNS',
    options: { short: ['-s', 'Cut it at the first dot'] },
    run: ({ short }, context) => hostname({ ...rootOf(context), short }),
  }),
  sys_arch: fact('Print the architecture', arch),
  sys_kernel: fact('Print the release of the kernel', kernel),
});
