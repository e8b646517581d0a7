import { type Command, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';

const PIECE = { legacy: '`printf` or a here-document', opensNothing: true, parsing: { ignoreSurplus: true } };

/** A command that prints a line: a mark, a space and TEXT. */
function line(what: string, mark: string): Command {
  return command({
    ...PIECE,
    summary: `Print TEXT as a Markdown ${what}`,
    operands: '[TEXT...]',
    run: ({ text }) => `${mark} ${text.join(' ')}`,
  });
}

/** A command that prints part of a line: TEXT with a mark on each side. */
function span(what: string, mark: string): Command {
  return command({
    ...PIECE,
    summary: `Print TEXT as Markdown's ${what}, with no newline`,
    operands: '[TEXT...]',
    run: ({ text }) => mark + text.join(' ') + mark,
    print: (text) => text,
  });
}

function fixed(what: string, text: string): Command {
  return command({ ...PIECE, summary: `Print ${what}`, run: () => text });
}

export default section(['markdown/markdown'], {
  md_h1: line('heading of level 1', '#'),
  md_h2: line('heading of level 2', '##'),
  md_h3: line('heading of level 3', '###'),
  md_h4: line('heading of level 4', '####'),
  md_bullet: line('list item with a bullet', '-'),
  md_blockquote: line('quotation', '>'),
  md_numbered: command({
    ...PIECE,
    summary: 'Print TEXT as a Markdown list item with NUMBER',
    operands: 'NUMBER [TEXT...]',
    statuses: { missing: 1 },
    run({ number, text }) {
      if (number === '') throw new Failure('NUMBER must not be empty', 'missing');
      return `${number}. ${text.join(' ')}`;
    },
  }),
  md_hr: fixed('a Markdown rule', '---'),
  md_blank: fixed('an empty line, which ends a Markdown paragraph', ''),
  md_fence_open: command({
    ...PIECE,
    summary: 'Print the line that begins a Markdown block of code',
    operands: '[LANGUAGE]',
    run: ({ language = '' }) => `\`\`\`${language}`,
  }),
  md_fence_close: fixed('the line that ends a Markdown block of code', '```'),
  md_bold: span('bold', '**'),
  md_italic: span('italics', '_'),
  md_code: span('inline code', '`'),
});
