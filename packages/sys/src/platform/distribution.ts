import { type } from 'node:os';
import type { Root } from '@shellac/core';
import { known } from '../figures.ts';
import { has, read, readIfPresent, unlessAbsent } from '../files.ts';
import { kernel } from './host.ts';
import { legacyRelease } from './legacy-release.ts';

/** An operating system. */
export interface OperatingSystem {
  /** `linux`, `mac`, `windows`, `solaris`, or else Node's name for the platform. */
  type: string;
  /** Its full name, such as `Ubuntu 24.04.1 LTS`. */
  name: string;
  /** The `ID` of `os-release`, such as `ubuntu`. */
  id?: string;
  /** Its version, such as `24.04`. */
  version?: string;
  /** The code name of that version, such as `noble`. */
  codename?: string;
  /** The usual spelling of a well-known id, such as `Ubuntu`, and otherwise the id. */
  distro?: string;
  /** `Debian`, `RedHat`, `Suse`, `Archlinux`, `Gentoo` or `Alpine`, if it is one of those or like one. */
  family?: string;
}

const RELEASE_FILES = ['etc/os-release', 'usr/lib/os-release'] as const;

const TYPES: Partial<Record<NodeJS.Platform, string>> = { darwin: 'mac', win32: 'windows', sunos: 'solaris' };

const DISTROS: readonly (readonly [id: RegExp, distro: string])[] = [
  [/^debian$/, 'Debian'],
  [/^ubuntu$/, 'Ubuntu'],
  [/^rhel$/, 'RedHat'],
  [/^centos$/, 'CentOS'],
  [/^fedora$/, 'Fedora'],
  [/^almalinux$/, 'AlmaLinux'],
  [/^rocky$/, 'Rocky'],
  [/^amzn$/, 'Amazon'],
  [/^opensuse/, 'openSUSE'],
  [/^sles/, 'SLES'],
  [/^suse$/, 'SUSE'],
  [/^arch$/, 'Archlinux'],
  [/^gentoo$/, 'Gentoo'],
  [/^alpine$/, 'Alpine'],
];

/** Besides the heads of the families, derivatives of which some release has no `ID_LIKE`. */
const FAMILIES: readonly (readonly [id: RegExp, family: string])[] = [
  [/^(debian|ubuntu|raspbian|devuan|kali|linuxmint|deepin|uos|cumulus-linux)$/, 'Debian'],
  [/^(rhel|centos|fedora|almalinux|rocky|amzn|ol|scientific|cloudlinux|eurolinux|virtuozzo|openeuler)$/, 'RedHat'],
  [/^(opensuse|sle[sd_-]|suse$)/, 'Suse'],
  [/^(arch|arch32|archarm|arcolinux|artix|endeavouros|manjaro|manjaro-arm)$/, 'Archlinux'],
  [/^(gentoo|funtoo)$/, 'Gentoo'],
  [/^(alpine|postmarketos)$/, 'Alpine'],
];

/**
 * Reads the variables of `os-release`. The file is parsed, never run.
 *
 * @throws Error if there is no such file.
 * @shell sys_os_release
 * @example
 * ```ts
 * osRelease().ID; // e.g. 'debian'
 * ```
 */
export function osRelease(options: Root = {}): Record<string, string> {
  return variablesIn(read(releaseFile(options) ?? RELEASE_FILES[0], options));
}

/**
 * Describes the operating system, from `os-release` or else from the files that came before it.
 *
 * @shell sys_os
 * @example
 * ```ts
 * os().family; // e.g. 'Debian'
 * ```
 */
export function os(options: Root = {}): OperatingSystem {
  const release = identity(options);
  const id = release.ID || undefined;
  return {
    type: options.root === undefined ? (TYPES[process.platform] ?? process.platform) : 'linux',
    name: nameOf(release) || nameOf(olderRelease(options)) || kernelName(options),
    ...known({
      id,
      version: release.VERSION_ID || undefined,
      codename: release.VERSION_CODENAME || undefined,
      distro: DISTROS.find(([pattern]) => pattern.test(id ?? ''))?.[1] ?? id,
      family: familyOf(release, options),
    }),
  };
}

/**
 * Tells whether the system is Debian or derives from it.
 *
 * @shell is_debian_like
 * @example
 * ```ts
 * isDebianLike() ? 'apt-get' : 'dnf'; // e.g. 'apt-get'
 * ```
 */
export function isDebianLike(options: Root = {}): boolean {
  return familyOf(identity(options), options) === 'Debian';
}

/**
 * Tells whether the system is Red Hat Enterprise Linux or one of its kin.
 *
 * @shell is_redhat_like
 * @example
 * ```ts
 * isRedhatLike(); // e.g. false
 * ```
 */
export function isRedhatLike(options: Root = {}): boolean {
  return familyOf(identity(options), options) === 'RedHat';
}

function identity(options: Root): Record<string, string> {
  return releaseFile(options) ? osRelease(options) : olderRelease(options);
}

function releaseFile(options: Root): string | undefined {
  return RELEASE_FILES.find((file) => has(file, options));
}

/** Only `lsb-release` tells Ubuntu from the Debian that it was made from. */
function olderRelease(options: Root): Record<string, string> {
  const legacy = legacyRelease(options);
  if (legacy.ID_LIKE !== undefined && legacy.ID_LIKE !== 'debian') return legacy;
  const lsb = variablesIn(readIfPresent('etc/lsb-release', options) ?? '');
  if (!lsb.DISTRIB_ID) return legacy;
  return {
    ID: lsb.DISTRIB_ID.toLowerCase(),
    NAME: lsb.DISTRIB_ID,
    PRETTY_NAME: lsb.DISTRIB_DESCRIPTION ?? '',
    VERSION_ID: lsb.DISTRIB_RELEASE ?? '',
    VERSION_CODENAME: lsb.DISTRIB_CODENAME ?? '',
  };
}

/** A system that does not say what it is like still has the release file of its parent. */
function familyOf({ ID = '', ID_LIKE = '' }: Record<string, string>, options: Root): string | undefined {
  const listed = (id = '') => FAMILIES.find(([pattern]) => pattern.test(id.toLowerCase()))?.[1];
  const family = [ID, ...ID_LIKE.split(/[\s,]+/)].map((id) => listed(id)).find(Boolean);
  return family ?? (ID_LIKE ? undefined : listed(legacyRelease(options).ID_LIKE));
}

function nameOf({ PRETTY_NAME, NAME, VERSION, VERSION_ID }: Record<string, string>): string | undefined {
  return PRETTY_NAME || (NAME && `${NAME} ${VERSION || VERSION_ID || ''}`.trim());
}

function kernelName(options: Root): string {
  if (options.root === undefined) return `${type()} ${kernel()}`;
  // A system that is mounted, not running, has no kernel to name.
  return `Linux ${unlessAbsent(() => kernel(options)) ?? ''}`.trim();
}

function variablesIn(text: string): Record<string, string> {
  const lines = text.matchAll(/^[ \t]*([A-Za-z_]\w*)=(.*)/gm);
  return Object.fromEntries(Array.from(lines, ([, key, value = '']) => [key, unquoted(value.trim())]));
}

function unquoted(value: string): string {
  const [, single, double] = /^(?:'([^']*)'|"((?:[^"\\]|\\.)*)")(?:\s+#.*)?$/.exec(value) ?? [];
  return single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? value.replace(/(?<!\s)\s+#.*/, '');
}
