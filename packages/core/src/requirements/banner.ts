/** A version comes early, and these bound the work on a program that prints something else. */
const [MAX_LINES, MAX_COLUMNS] = [200, 400];

/** Lines whose numbers are those of something else. */
const ASIDE =
  /^(?:\W*(?:warn(?:ing)?|note|notice|error|copyright|licen[cs]e|picked up)\b|\(c\)|(?:built|compiled) with)|warning:|not found/i;

/** Colours, paths, URLs, dates and times. */
const NO_VERSION =
  /\p{Cc}\[[\d;]*m|(?<![^\s"'(=])(?:\w+:\/)?\/\S+|(?<![\w.])(?:\d{4}-\d\d-\d\d|(?:(?:0?[1-9]|[12]\d|3[01])[./]){2}(?:19|20)\d\d(?![.\d])|\d\d?:\d\d)\S*/gu;

const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;

const DOTTED = /(?<!\d)\d+(?:\.\d+)+/g;

/** A number without a dot counts only after a short name, and not if it is a year, a build or a count of something. */
const UNDOTTED =
  /^(?:[A-Za-z][\w/+-]*,? +){0,4}?(?:[Vv]ersion: +)?(?<!(?:[Bb]uild|[Rr]evision) +)"?v?(?!(?:19|20)\d\d\b)(\d{1,8})(?=$|[",+]|-(?:ea|\d)|-?(?:alpha|beta|rc|dev)| +(?:[^a-z ]|$|buil|compiled|for |from |on ))/;

/**
 * Finds a program's own version in what it printed.
 *
 * @param name - Of several lines with a version, one that starts with this name is the program's own.
 * @param succeeded - If it did not, a plain number is more likely part of a complaint.
 */
export function versionIn(text: string, name: string, succeeded: boolean): string | undefined {
  const lines = text
    .split('\n', MAX_LINES)
    .map((line) => line.slice(0, MAX_COLUMNS).replace(NO_VERSION, '').trim())
    .filter((line) => line !== '' && !ASIDE.test(line));
  const usage = lines.findIndex((line) => /^usage\b/i.test(line));
  const found = lines
    .filter((line, at) => usage < 0 || at < usage || /version:? v?\d/i.test(line))
    .flatMap((line, at) => {
      const isOwn = line.toLowerCase().startsWith(`${name.toLowerCase()} `);
      const version = versionOn(line, succeeded && (at === 0 || isOwn || /^version\b/i.test(line)));
      return version === undefined ? [] : [{ version, isOwn }];
    });
  return (found.find(({ isOwn }) => isOwn) ?? found[0])?.version;
}

function versionOn(line: string, mayLackDot: boolean): string | undefined {
  // MySQL's clients give the number of their own source file first.
  const own = line.replace(/\bVer \S+ Distrib\b/, '');
  // Brackets usually hold the package, the build or a library.
  const outside = own.replace(BRACKETED, '');
  const dotted: string[] = own.match(DOTTED) ?? [];
  const [lead, major] = (mayLackDot && UNDOTTED.exec(outside)) || [];
  if (lead === undefined || /^ +v?\d{1,3}\.\d/.test(outside.slice(lead.length))) {
    return outside.match(DOTTED)?.[0] ?? dotted[0] ?? (mayLackDot ? /^\w+\((\d+)\)$/.exec(own)?.[1] : undefined);
  }
  // `systemd 252 (252.38-1)` goes on to say more.
  return dotted.find((version) => version.startsWith(`${major}.`)) ?? major;
}
