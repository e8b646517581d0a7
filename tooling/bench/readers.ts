import { readCatalogue } from '../catalogue.ts';
import { record, scattered } from './samples.ts';

/** A kind of input, made to about a size: as many short lines, and as one line. */
export interface Kind {
  lines(size: number): string;
  line(size: number): string;
}

/** A command that reads a stream, and a way to call it that makes it do so. */
export interface Reader {
  words: string[];
  input: keyof typeof KINDS;
  /** Whether it needs all of its input at once. Any other must hold no more of a large one than of a small one. */
  holdsAll: boolean;
}

/** The pieces for 0, 1, 2 and so on, until there is this much. */
export function filled(size: number, piece: (at: number) => string): string {
  const pieces = [];
  for (let length = 0; length < size; length += pieces.at(-1)?.length ?? 0) pieces.push(piece(pieces.length));
  return pieces.join('');
}

const phrase = (at: number) => `Item${scattered(at)} of the café, "web-${at % 50}" is \x1b[1mready\x1b[0m`;

const KEY = `ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI${'A'.repeat(43)}`;

export const KINDS = {
  text: {
    lines: (size) => filled(size, (at) => `${phrase(at)}\n`),
    // Many words, one long word and one long gap each catch a different careless pattern.
    line: (size) => `${filled(size / 2, (at) => `${phrase(at)} `)}${'a'.repeat(size / 4)}${' '.repeat(size / 4)}z\n`,
  },
  numbers: {
    lines: (size) => filled(size, (at) => `${scattered(at)}\n`),
    line: (size) => `${'7'.repeat(size)}\n`,
  },
  json: {
    lines: (size) => filled(size, (at) => `${JSON.stringify(record(at))}\n`),
    line: (size) => `[${filled(size, (at) => `${JSON.stringify(record(at))},`)}0]\n`,
  },
  settings: {
    lines: (size) => filled(size, (at) => `key${at}=value ${scattered(at)}\n`),
    line: (size) => `key=${'a value '.repeat(size / 8)}\n`,
  },
  env: {
    lines: (size) => filled(size / 2, (at) => `key${at}="a value of some length, ${scattered(at)}"\n`),
    line: (size) => `key1="${'a value '.repeat(size / 16)}"\n`,
  },
  times: {
    lines: (size) => filled(size, (at) => `${new Date(scattered(at) * 1e4).toISOString()}\n`),
    line: (size) => `2026-01-01${' '.repeat(size)}12:00\n`,
  },
  keys: {
    lines: (size) => filled(size, (at) => `${KEY} user${at}@example.com\n`),
    line: (size) => `${KEY} ${'a'.repeat(size)}\n`,
  },
  base64: {
    lines: (size) => filled(size, () => `${'c2hl'.repeat(19)}\n`),
    line: (size) => `${'c2hl'.repeat(size / 4)}\n`,
  },
} satisfies Record<string, Kind>;

/** What the commands that write a file are told to write. It must not be there yet. */
export const OUTPUT_FILE = 'written';

/** For the commands that need some. */
const OPERANDS: Readonly<Record<string, string>> = {
  config_get: '--format env key1',
  fs_diff: '/etc/passwd -',
  fs_ensure_file: OUTPUT_FILE,
  fs_write_file: OUTPUT_FILE,
  line_ensure_block: `name ${OUTPUT_FILE}`,
  line_field: '2',
  line_read: '-',
  num_percentile: '95',
  line_at: '999999999',
  line_between: '- Item never',
  line_filter: 'web-[0-9]+7.*y',
  line_grep: 'web-[0-9]*7.*y',
  line_head: '999999999',
  line_intersect: '/etc/passwd -',
  line_range: '2 999999999',
  line_reject: '[a-z]+[[:space:]]+$',
  line_tail: '10',
  speedrun_cled: OUTPUT_FILE,
  speedrun_grep: 'web-7',
  speedrun_head: '999999999',
  speedrun_lncount: '-',
  str_carve: 'first e to last e',
  str_contains: 'aab',
  str_ends_with: 'aab',
  str_get_line: '2',
  str_get_lines: '2 999999999',
  str_match: '(a|aa)+b$',
  str_match_glob: '*a*a*a*b',
  str_prepend_lines: 'host',
  str_starts_with: 'aab',
  str_truncate: '999999999',
  temp_convert: ' C F',
  temp_convert_all: ' C',
  text_bg: '4',
  text_fg: '4',
  text_rgb_bg: '1 2 3',
  text_rgb_fg: '1 2 3',
  text_style: 'bold',
};

/** The first that fits a command's name. The others read text. */
const INPUTS: readonly [RegExp, Reader['input']][] = [
  [/^ssh_/, 'keys'],
  [/^config_/, 'env'],
  [/^time_parse/, 'times'],
  [/^json_readloop/, 'settings'],
  [/^json_/, 'json'],
  [/^str_(from|is)_base64/, 'base64'],
  [/^(num|temp_|(?!str_)[a-z]+_to_)/, 'numbers'],
];

const HOLDS_ALL =
  /^(config_get|fs_(diff|ensure_file|sponge)|json_(pretty|validate|readloop)|line_(ensure_block|reverse|shuffle|sort|tally|unique)|num_(median|mode|percentile)|ssh_key_fingerprint|str_from_base64|text_(table|wordwrap))$/;

/** They prompt, wait, or run a program for each line. */
const NOT_BY_SIZE = /^(prompt_.*|tui_.*|ssl_.*|time_date_ordinal|line_scroll|speedrun_least|line_map|requires)$/;

/** Every command that says that it reads stdin, and can be given any amount without harm. */
export function readers(): Reader[] {
  return readCatalogue()
    .functions.filter(({ name, stdin, touches, bashOnly }) => stdin && !touches && !bashOnly && !NOT_BY_SIZE.test(name))
    .map(({ name, stdin = '' }) => ({
      words: [name, ...(OPERANDS[name]?.split(' ') ?? [])],
      input: INPUTS.find(([names]) => names.test(name))?.[1] ?? 'text',
      holdsAll: HOLDS_ALL.test(name) || stdin.startsWith('All of it, less'),
    }));
}
