import fc from 'fast-check';

export const LINK = '\x1b]8;;https://example.com/a b\x1b\\';
export const END_LINK = '\x1b]8;;\x1b\\';

const PIECES = [
  'a',
  'word',
  ' ',
  ' ',
  '  ',
  '日本',
  'e\u0301',
  '👍🏽',
  '🇳🇿',
  '👩‍👩‍👧',
  '\x1b[1m',
  '\x1b[0m',
  LINK,
  END_LINK,
];

/** A line of words, wide characters, clusters, styles and links. */
export const mixedLine = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(''));
