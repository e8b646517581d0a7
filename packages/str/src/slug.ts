import { replaceEach } from './search.ts';

/** The small Latin letters that NFKD does not split into ASCII and marks, by how each is spelt. */
const LETTERS = {
  a: 'ɐɑɒᴀẚⱥ',
  aa: 'ꜳ',
  ae: 'æᴁᴂ',
  ao: 'ꜵ',
  au: 'ꜷ',
  av: 'ꜹꜻ',
  ay: 'ꜽ',
  b: 'ƀƃɓʙᴃᵬꞗꞵ',
  c: 'ƈȼɕᴄꜿꞓꞔ',
  d: 'ðđƌƍȡɖɗᴅᵭẟꝺꟈ',
  db: 'ȸ',
  dz: 'ʣʤʥ',
  e: 'ǝɇɘəɚɛɜɝᴇᴈⱸⱻ',
  f: 'ƒᵮꜰꝼꞙ',
  g: 'ǥɠɡɢɣʛᵷᵹꝿꞡ',
  h: 'ħɥɦʜʮʯⱨꞕ',
  hv: 'ƕ',
  i: 'ıɨɩɪᴉ',
  j: 'ȷɉɟʄʝᴊ',
  k: 'ƙʞᴋⱪꝁꝃꝅꞣ',
  l: 'ŀłƚȴɫɬɭʟᴌⱡꝉꞁꞎ',
  ll: 'ỻ',
  m: 'ɯɰɱᴍᵯꟺ',
  n: 'ŉŋƞȵɲɳɴᴎᵰꞑꞥ',
  o: 'øɔɵᴏᴐⱺꝋꝍꞷ',
  oe: 'œɶᴔ',
  oo: 'ꝏ',
  ou: 'ȣ',
  p: 'ƥᴘᵱᵽꝑꝓꝕ',
  q: 'ĸƣɋʠꝗꝙꞯ',
  qp: 'ȹ',
  r: 'ɍɹɺɻɼɽɾɿʀᴙᴚᵲᵳⱹꝛꞃꞧ',
  s: 'ȿʂᵴẜẝꜱꞅꞩꟊ',
  sh: 'ʃ',
  ss: 'ß',
  t: 'ŧƫƭȶʇʈᴛᵵⱦꞇ',
  th: 'þꝥꝧ',
  ts: 'ʦʧ',
  tz: 'ꜩ',
  u: 'ʉʊᴜꞹ',
  ue: 'ᵫ',
  v: 'ʋʌᴠỽⱱⱴꝟ',
  vy: 'ꝡ',
  w: 'ƿʍᴡⱳꝩ',
  x: 'ꭓ',
  y: 'ƴȝɏʎʏỿ',
  z: 'ƶƹƺȥɀʐʑʒʓᴢᵶⱬ',
};

let spellings: Map<string, string> | undefined;

/**
 * Makes a name that is safe in a URL or a path: accents come off, other Latin letters are spelt in ASCII, and each run
 * of anything but `a-z0-9` becomes one `-`, except at the ends. The result may be empty.
 *
 * @shell str_slug
 * @example
 * ```ts
 * slug('Crème Brûlée, v2!'); // => 'creme-brulee-v2'
 * slug('Große Łąka'); // => 'grosse-laka'
 * ```
 */
export function slug(text: string): string {
  // Both come beforehand too: normalising sorts a run of marks in quadratic time, and makes `l·` of `ŀ`.
  const plain = simplified(simplified(text).normalize('NFKD'));
  return replaceEach(plain, /[^a-z\d]+/g, '-').replace(/^-|-$/g, '');
}

function simplified(text: string): string {
  return replaceEach(replaceEach(text.toLowerCase(), /\p{M}/gu, ''), /[^\P{Script=Latin}a-z]/gu, spell);
}

function spell(letter: string): string {
  spellings ??= new Map(
    Object.entries(LETTERS).flatMap(([ascii, letters]) => Array.from(letters, (each) => [each, ascii] as const)),
  );
  return spellings.get(letter) ?? letter;
}
