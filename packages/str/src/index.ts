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
