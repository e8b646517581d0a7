import { type Entry, namesOf } from './catalogue.ts';

/** Words that any summary might have. */
const FILLERS = 'a an and as for from how i in into is it of the to with'.split(' ');

/** Each word of a line finds the others. */
const SYNONYMS = [
  'directory folder dir',
  'remove delete',
  'colour color',
  'centre center',
  'create make ensure',
  'string text str',
  'number num',
  'integer int',
  'process proc',
  'service svc unit',
  'memory mem ram',
  'certificate cert',
  'symlink link',
  'checksum digest hash',
  'check test validate',
  'unpack extract unzip',
];

/** What a word earns by where it is found. */
const POINTS = { wholeName: 8, name: 4, alias: 3, summary: 2, part: 1 };

/** The entries that have every word, best first. */
export function search(entries: readonly Entry[], query: string): Entry[] {
  const terms = termsOf(query);
  return entries
    .map((entry) => ({ entry, points: terms.map((term) => pointsFor(term, entry)) }))
    .filter(({ points }) => points.length > 0 && points.every(Boolean))
    .map(({ entry, points }) => ({
      entry,
      total: points.reduce((a, b) => a + b, namesOf(entry).includes(query) ? POINTS.wholeName : 0),
    }))
    .sort((a, b) => b.total - a.total || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}

/** For each word that counts, the stems that may stand for it, its own first. */
function termsOf(query: string): string[][] {
  const words = wordsOf(query);
  const telling = words.filter((word) => !FILLERS.includes(word));
  const families = SYNONYMS.map((line) => line.split(' ').map(stemOf));
  return (telling.length > 0 ? telling : words)
    .map(stemOf)
    .map((stem) => [stem, ...(families.find((family) => family.includes(stem)) ?? [])]);
}

function pointsFor(stems: readonly string[], entry: Entry): number {
  const has = (text: string) => wordsOf(text).some((word) => stems.includes(stemOf(word)));
  const names = namesOf(entry).join(' ');
  if (has(entry.name)) return POINTS.name;
  if (has(names)) return POINTS.alias;
  if (has(entry.summary)) return POINTS.summary;
  // Such as `passw` for `genpasswd`, and `uppercase` for "upper case".
  const [own = ''] = stems;
  const words = wordsOf(entry.summary);
  const isPart = names.includes(own) || words.some((word, at) => `${word}${words[at + 1] ?? ''}`.startsWith(own));
  return isPart ? POINTS.part : 0;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\da-z\x80-\uffff]+/g) ?? [];
}

/** Enough to join a word with its plural and its tenses, in either spelling. */
function stemOf(word: string): string {
  return word.replace(/(?<=...)iz/, 'is').replace(/(?<=...)(?:ies|ing|e[sd]?|y|(?<!s)s)$/, '');
}
