import { type Dialect, sectionOf } from './parser.ts';

/** The paths of each dialect's files, and sections that hardly any other file has. */
const SIGNS: readonly (readonly [Dialect, path: RegExp, section?: RegExp])[] = [
  [
    'systemd',
    /\.(service|socket|timer|(auto)?mount|path|slice|swap|target|network|netdev|link|nspawn)(\.d\/[^/]+)?$|\/etc\/systemd\//,
    /^(Unit|Service|Socket|Timer|Mount)$/,
  ],
  ['git', /(gitconfig|\.gitmodules|git\/config)$/, /^(remote|branch|submodule|includeIf|url) ".*"$/],
  ['samba', /\/(smb|samba\/[^/]+)\.conf$/, /^(homes|printers)$/],
  ['mysql', /\/(\.?my\.(cnf|ini)|(mysql|my\.cnf\.d)\/.+\.cnf)$/, /^(mysql(d|d_safe|dump)?|mariadbd?|client-server)$/],
  ['php', /\/(php(-\w+)?|php[\d.]*(\.d)?\/.+|\.user)\.ini$/, /^PHP$/],
  [
    'configparser',
    /(\.repo|\/(setup|ansible)\.cfg|\/(tox|pytest|mypy)\.ini|\/(yum|dnf|pip|supervisord)\.conf|\/\.(flake8|coveragerc|pylintrc))$/,
    /^(tox|testenv(:.*)?|options\..+|flake8|tool:pytest|supervisord|program:.+)$/,
  ],
  ['sysctl', /\/[^/]*sysctl(\.conf|\.d\/[^/]+)$/],
];

/** Tells whose file it is by its absolute path or, failing that, by its sections. */
export function dialectOf(path: string, lines: readonly string[]): Dialect {
  const sections = lines.flatMap((line) => sectionOf(line) ?? []);
  const [dialect = 'plain'] =
    SIGNS.find(([, name]) => name.test(path)) ??
    SIGNS.find(([, , sign]) => sections.some((section) => sign?.test(section))) ??
    [];
  return dialect;
}
