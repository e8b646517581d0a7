/** A long-term release. Later ones also need libatomic, which a small server may lack. */
export const NODE_VERSION = '24.23.0';

export const ARCHITECTURES = ['x64', 'arm64'] as const;
export type Architecture = (typeof ARCHITECTURES)[number];

export function downloadName(version: string, architecture: Architecture): string {
  return `shellac-${version}-linux-${architecture}`;
}
