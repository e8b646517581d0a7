import {
  altCaps,
  camelCase,
  kebabCase,
  lcfirst,
  slug,
  snakeCase,
  swapCase,
  titleCase,
  toLower,
  toUpper,
  ucfirst,
  ucwords,
} from '@shellac/str';
import { byLine } from '../../shapes/text.ts';
import { section } from './conventions.ts';

export default section(['text/case_convert', 'text/style'], {
  str_toupper: byLine({
    summary: 'Print TEXT in upper case',
    aliases: ['text_toupper'],
    file: true,
    form: 'marked',
    map: toUpper,
  }),
  str_tolower: byLine({
    summary: 'Print TEXT in lower case',
    aliases: ['text_tolower'],
    file: true,
    form: 'marked',
    map: toLower,
  }),
  str_swap_case: byLine({
    summary: 'Print TEXT with upper and lower case exchanged',
    aliases: ['reverse_case'],
    options: { first: ['--first', 'Change only the first character'] },
    map: (text, { first }) => swapCase(text, { first }),
  }),
  str_ucfirst: byLine({
    summary: 'Print TEXT with its first character in upper case',
    aliases: ['str_capitalise-string', 'text_capitalise-string'],
    map: ucfirst,
  }),
  str_lcfirst: byLine({ summary: 'Print TEXT with its first character in lower case', map: lcfirst }),
  str_ucwords: byLine({ summary: 'Print TEXT with a capital on each word', map: ucwords }),
  str_capitalise: byLine({
    summary: 'Print TEXT or FILE with a capital on each word',
    aliases: ['str_capitalize', 'text_capitalise', 'text_capitalize'],
    file: true,
    map: ucwords,
  }),
  str_title_case: byLine({
    summary: 'Print TEXT with spaces for underscores and a capital on each word',
    map: titleCase,
  }),
  str_snake_case: byLine({ summary: 'Print the words of TEXT in snake_case', map: snakeCase }),
  str_kebab_case: byLine({ summary: 'Print the words of TEXT in kebab-case', map: kebabCase }),
  str_camel_case: byLine({ summary: 'Print the words of TEXT in camelCase', map: camelCase }),
  str_slug: byLine({ summary: 'Print TEXT as lower-case ASCII letters, digits and hyphens', map: slug }),
  str_altcaps: byLine({ summary: 'Print TEXT in upper and lower case by turns', map: altCaps }),
});
