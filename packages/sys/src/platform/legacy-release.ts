import type { Root } from '@shellac/core';
import { has, readValue } from '../files.ts';

/** The files that came before `os-release`. A derivative keeps its parent's too, so its own comes first. */
const FILES: readonly (readonly [file: string, id: string, prefix?: string])[] = [
  ['etc/altlinux-release', 'altlinux'],
  ['etc/oracle-release', 'ol'],
  ['etc/centos-release', 'centos'],
  ['etc/fedora-release', 'fedora'],
  ['etc/redhat-release', 'rhel'],
  ['etc/system-release', ''],
  ['etc/SuSE-release', 'suse'],
  ['etc/gentoo-release', 'gentoo'],
  ['etc/slackware-version', 'slackware'],
  ['etc/alpine-release', 'alpine', 'Alpine Linux'],
  ['etc/arch-release', 'arch', 'Arch Linux'],
  ['etc/debian_version', 'debian', 'Debian'],
];

/** Systems that go by their name, in a file that is another's or that many share. */
const IDS: readonly (readonly [name: RegExp, id: string])[] = [
  [/^Red Hat/, 'rhel'],
  [/^CentOS/, 'centos'],
  [/^Fedora/, 'fedora'],
  [/^Amazon/, 'amzn'],
  [/^Scientific/, 'scientific'],
  [/^openSUSE/, 'opensuse'],
  [/^SUSE Linux Enterprise Server/, 'sles'],
  [/^SUSE Linux Enterprise Desktop/, 'sled'],
];

/** What a system's older release file says, as the variables of `os-release`. */
export function legacyRelease(options: Root): Record<string, string> {
  const [file, like = '', prefix = ''] = FILES.find(([each]) => has(each, options)) ?? [];
  if (file === undefined) return {};
  const name = `${prefix} ${readValue(file, options)?.split('\n')[0] ?? ''}`.trim();
  const id = IDS.find(([pattern]) => pattern.test(name))?.[1] ?? (like === 'rhel' ? '' : like);
  return { PRETTY_NAME: name, ID: id, ID_LIKE: like, VERSION_ID: / (\d+(?:\.\d+)*)(?!\S)/.exec(name)?.[1] ?? '' };
}
