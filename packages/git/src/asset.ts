/** A file of a release. */
export interface Asset {
  name: string;
  url: string;
}

/** What in a name shows the system that it is for, by Node's names for that. */
const SYSTEMS = [
  { platform: /^(linux|android)$/, mark: /linux(?!-android)/i },
  { platform: /^android$/, mark: /android/i },
  { platform: /^darwin$/, mark: /darwin|macos|osx/i },
  { platform: /^win32$/, mark: /windows|\.(exe|msi)$/i },
  { platform: /bsd$/, mark: /(free|net|open)bsd/i },
  { platform: /^sunos$/, mark: /illumos|solaris/i },
];

const SPELLINGS: Record<string, readonly string[]> = {
  x86_64: ['x86_64', 'amd64', 'x64'],
  aarch64: ['aarch64', 'arm64'],
  arm: ['armv7l', 'armv7', 'arm'],
};

/** The endings of checksums, signatures, certificates and bills of materials. */
const VOUCHER = /(\.((sha\d+|md5)(sum)?|asc|sig|minisig|pem|sbom(\.json)?)|_checksums\.txt)$/;

/** Whether it is a build, and neither the source nor what vouches for another file. */
export function isPayload({ name }: Asset): boolean {
  return !VOUCHER.test(name) && !name.endsWith('source.tar.gz');
}

/** The build for this system and an architecture, and of several the first that is a compressed tar file. */
export function chooseAsset(assets: readonly Asset[], arch: string): Asset | undefined {
  const builds = assets.filter((asset) => isPayload(asset) && isForThisSystem(asset));
  for (const spelling of (Object.hasOwn(SPELLINGS, arch) && SPELLINGS[arch]) || [arch]) {
    const fitting = builds.filter(({ name }) => holds(name.toLowerCase(), spelling.toLowerCase()));
    if (fitting.length > 0) return fitting.find(({ name }) => /\.(tar\.(gz|xz|bz2)|tgz)$/.test(name)) ?? fitting[0];
  }
  return undefined;
}

function isForThisSystem({ name }: Asset): boolean {
  const named = SYSTEMS.filter(({ mark }) => mark.test(name));
  return named.length === 0 || named.some(({ platform }) => platform.test(process.platform));
}

/** The name of one architecture may begin that of another: `arm64`, `x86_64`, `ppc64le`. */
function holds(name: string, spelling: string): boolean {
  const [, ...followers] = name.split(spelling);
  return followers.some((rest) => !/^(64|[-_]64(?![-_]?bit)|(le|el)(?![a-z]))/.test(rest));
}
