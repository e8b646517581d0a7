import { hostname as liveHostname, machine, release } from 'node:os';
import type { Root } from '@shellac/core';
import { read, readValue } from '../files.ts';

/** Options of {@link hostname}. */
export interface HostnameOptions extends Root {
  /** Cuts the name at its first dot. */
  short?: boolean | undefined;
}

const ARCHITECTURES: readonly (readonly [RegExp, string])[] = [
  [/^amd64$/, 'x86_64'],
  [/^i[3-6]86$/, 'x86'],
  [/^arm64$/, 'aarch64'],
  [/^armv/, 'arm'],
  [/^mips/, 'mips'],
];

/**
 * Gives the name of the host, without asking DNS.
 *
 * @shell sys_hostname
 * @example
 * ```ts
 * hostname({ short: true }); // e.g. 'web1'
 * ```
 */
export function hostname({ short = false, ...options }: HostnameOptions = {}): string {
  const name =
    options.root === undefined
      ? liveHostname()
      : (readValue('proc/sys/kernel/hostname', options) ??
        /^[^#\s].*/m.exec(read('etc/hostname', options))?.[0].trim() ??
        '');
  return short ? name.replace(/\..*/, '') : name;
}

/**
 * Gives the architecture, under one name for each: `x86_64`, `x86`, `aarch64`, `arm`, `mips`, or else as the kernel
 * has it.
 *
 * @shell sys_arch
 * @example
 * ```ts
 * arch(); // e.g. 'aarch64'
 * ```
 */
export function arch(options: Root = {}): string {
  const name = options.root === undefined ? machine() : read('proc/sys/kernel/arch', options).trim();
  return ARCHITECTURES.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

/**
 * Gives the release of the kernel, as `uname -r` does.
 *
 * @shell sys_kernel
 * @example
 * ```ts
 * kernel(); // e.g. '6.1.0-18-amd64'
 * ```
 */
export function kernel(options: Root = {}): string {
  return options.root === undefined ? release() : read('proc/sys/kernel/osrelease', options).trim();
}
