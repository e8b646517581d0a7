import { type } from 'node:os';
import type { Root } from '@shellac/core';
import { known } from './figures.ts';
import { has, read, readValue, unlessAbsent } from './files.ts';
import { kernel } from './host.ts';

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

const DISTROS: readonly (readonly [id: RegExp, distro: string, family: string])[] = [
  [/^debian$/, 'Debian', 'Debian'],
  [/^ubuntu$/, 'Ubuntu', 'Debian'],
  [/^rhel$/, 'RedHat', 'RedHat'],
  [/^centos$/, 'CentOS', 'RedHat'],
  [/^fedora$/, 'Fedora', 'RedHat'],
  [/^almalinux$/, 'AlmaLinux', 'RedHat'],
  [/^rocky$/, 'Rocky', 'RedHat'],
  [/^amzn$/, 'Amazon', 'RedHat'],
  [/^opensuse/, 'openSUSE', 'Suse'],
  [/^sles/, 'SLES', 'Suse'],
  [/^suse$/, 'SUSE', 'Suse'],
  [/^arch$/, 'Archlinux', 'Archlinux'],
  [/^gentoo$/, 'Gentoo', 'Gentoo'],
  [/^alpine$/, 'Alpine', 'Alpine'],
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
  const lines = read(releaseFile(options) ?? RELEASE_FILES[0], options).matchAll(/^[ \t]*([A-Za-z_]\w*)=(.*)/gm);
  return Object.fromEntries(Array.from(lines, ([, key, value = '']) => [key, unquoted(value.trim())]));
}

/**
 * Describes the operating system.
 *
 * @shell sys_os
 * @example
 * ```ts
 * os().family; // e.g. 'Debian'
 * ```
 */
export function os(options: Root = {}): OperatingSystem {
  const release = releaseFile(options) ? osRelease(options) : {};
  const id = release.ID || undefined;
  return {
    type: options.root === undefined ? (TYPES[process.platform] ?? process.platform) : 'linux',
    name: release.PRETTY_NAME || legacyName(options),
    ...known({
      id,
      version: release.VERSION_ID || undefined,
      codename: release.VERSION_CODENAME || undefined,
      distro: listing(id)?.[1] ?? id,
      family: familyOf(release),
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
  return isLike('Debian', 'etc/debian_version', options);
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
  return isLike('RedHat', 'etc/redhat-release', options);
}

function isLike(family: string, legacyFile: string, options: Root): boolean {
  return releaseFile(options) ? familyOf(osRelease(options)) === family : has(legacyFile, options);
}

function listing(id = ''): (typeof DISTROS)[number] | undefined {
  return DISTROS.find(([pattern]) => pattern.test(id));
}

function familyOf({ ID = '', ID_LIKE = '' }: Record<string, string>): string | undefined {
  return [ID, ...ID_LIKE.split(/\s+/)].map((id) => listing(id)).find(Boolean)?.[2];
}

function releaseFile(options: Root): string | undefined {
  return RELEASE_FILES.find((file) => has(file, options));
}

function legacyName(options: Root): string {
  const debian = readValue('etc/debian_version', options);
  const named = readValue('etc/redhat-release', options)?.split('\n')[0]?.trim() ?? (debian && `Debian ${debian}`);
  if (named || options.root === undefined) return named ?? `${type()} ${kernel()}`;
  // A system that is mounted, not running, has no kernel to name.
  return `Linux ${unlessAbsent(() => kernel(options)) ?? ''}`.trim();
}

function unquoted(value: string): string {
  const [, single, double] = /^(?:'([^']*)'|"((?:[^"\\]|\\.)*)")(?:\s+#.*)?$/.exec(value) ?? [];
  return single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? value.replace(/(?<!\s)\s+#.*/, '');
}
