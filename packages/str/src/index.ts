export { appendIfMissing, prependIfMissing, removePrefix, removeSuffix } from './affixes.ts';
export {
  altCaps,
  lcfirst,
  type SwapCaseOptions,
  swapCase,
  titleCase,
  toLower,
  toUpper,
  ucfirst,
  ucwords,
} from './case.ts';
export { deleteChars, dos2unix, sanitise, squeeze } from './clean.ts';
export {
  chr,
  type DecodeOptions,
  fromBase64,
  ord,
  rot13,
  toBase64,
  toHex,
  type UrlDecodeOptions,
  urlDecode,
  urlEncode,
} from './encode.ts';
export { type PaddingOptions, padding, type TruncateOptions, truncate } from './fit.ts';
export {
  matchGlob,
  type ReplaceGlobOptions,
  replaceGlob,
  type StripOptions,
  stripAll,
  stripEnd,
  stripFirst,
  stripStart,
} from './glob.ts';
export { camelCase, kebabCase, snakeCase } from './identifier.ts';
export { count, type LenOptions, len, wordCount } from './measure.ts';
export {
  contains,
  containsOnly,
  endsWith,
  equalFold,
  isAlnum,
  isAlpha,
  isBase64,
  isBlank,
  isDigits,
  isEmail,
  isEmpty,
  isHex,
  isInt,
  isLower,
  isUpper,
  startsWith,
} from './predicates.ts';
export { escape, type QuoteOptions, quote, shellQuote, trimQuotes, unquote } from './quote.ts';
export { reverse, rotate, type ShuffleOptions, shuffle } from './rearrange.ts';
export {
  compilePattern,
  match,
  matchCaptures,
  matches,
  type Pattern,
  type PatternOptions,
  type ReplaceOptions,
  replace,
} from './regex.ts';
export {
  after,
  type Boundary,
  before,
  type CutOptions,
  carve,
  cut,
  type LinesOptions,
  line,
  lines,
  substr,
} from './slice.ts';
export { slug } from './slug.ts';
export { type CsvWrapOptions, c2n, chunk, csvWrap, n2c, n2s, split } from './split.ts';
export { chomp, collapse, type ExpandTabsOptions, expandTabs, ltrim, rtrim, trim, trimAll } from './whitespace.ts';
