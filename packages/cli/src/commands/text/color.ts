import { bgCode, type Color, fgCode, randomColor } from '@shellac/text';
import { words } from '../../bash/quote.ts';
import { bashFunction, type Command, command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { streaming } from '../../shapes/stream.ts';
import { colorConstants } from './constants.ts';
import { COLOR_VARIABLES, colorOption, INPUT_DETAILS, isInteractive, STYLED, section, styled } from './conventions.ts';

const LAYERS = {
  fg: { codeOf: fgCode, place: 'in' },
  bg: { codeOf: bgCode, place: 'on' },
};

type Layer = keyof typeof LAYERS;

/** What these names give in the bash original, which is not what they give in `text_style`. */
const PALETTE = [
  { names: ['b', 'black'], fg: '38;5;0', bg: '48;5;0' },
  { names: ['r', 'red'], fg: '1;31', bg: '0;41' },
  { names: ['g', 'green'], fg: '0;32', bg: '0;42' },
  { names: ['y', 'yellow'], fg: '1;33', bg: '0;43' },
  { names: ['bl', 'blue'], fg: '38;5;32', bg: '48;5;32' },
  { names: ['m', 'magenta'], fg: '1;35', bg: '0;45' },
  { names: ['c', 'cyan'], fg: '1;36', bg: '0;46' },
  { names: ['w', 'white', 'safe'], fg: '1;37', bg: '0;47' },
  { names: ['o', 'orange'], fg: '38;5;208', bg: '48;5;208' },
];

const RANDOM = ['', 'rand', 'null', '_', '-'];

/** A word of digits, halved until it is at most 255. */
function byteOf(word = ''): number | undefined {
  return /^\d+$/.test(word) ? Number.parseInt(BigInt(word).toString(2).slice(0, 8), 2) : undefined;
}

function openingOf(word: string, layer: Layer): string {
  const name = word.charAt(0).toLowerCase() + word.slice(1);
  const parameters = PALETTE.find(({ names }) => names.includes(name))?.[layer];
  if (parameters) return colorOption().color ? `\x1b[${parameters}m` : '';
  const color = RANDOM.includes(word) ? randomColor() : (byteOf(word) ?? (word as Color));
  return LAYERS[layer].codeOf(color, colorOption());
}

function inColor(layer: Layer): Command {
  return streaming({
    ...STYLED,
    summary: `Print INPUT ${LAYERS[layer].place} COLOR`,
    details:
      `COLOR is ${PALETTE.map(({ names }) => names[1]).join(', ')}, a bright- name, a number of the palette, #rgb, ` +
      `#rrggbb, or rand, which is the default. ${INPUT_DETAILS}`,
    operands: '[COLOR [INPUT...]]',
    run: ({ color = '', input }, context) => styled(input, openingOf(color, layer), context),
  });
}

function inRgb(layer: Layer): Command {
  const component = (word?: string) => byteOf(word) ?? Math.floor(Math.random() * 256);
  return streaming({
    ...STYLED,
    summary: `Print INPUT ${LAYERS[layer].place} a 24-bit colour`,
    details: `A component that is missing or is not digits is random. ${INPUT_DETAILS}`,
    aliases: [`text_rgb.${layer}`],
    operands: '[R [G [B [INPUT...]]]]',
    run({ r, g, b, input }, context) {
      const color = { r: component(r), g: component(g), b: component(b) };
      return styled(input, LAYERS[layer].codeOf(color, colorOption()), context);
    },
  });
}

function rgbCode(layer: Layer): Command {
  const component = (word: string, label: string) => integer(word, label, { min: 0, max: 255 });
  return command({
    summary: `Print only the sequence that puts text ${LAYERS[layer].place} a 24-bit colour`,
    aliases: [`text_COLOR_${layer.toUpperCase()}_rgb`],
    operands: 'R G B',
    statuses: { missing: 1 },
    env: COLOR_VARIABLES,
    opensNothing: true,
    run: ({ r, g, b }) =>
      LAYERS[layer].codeOf({ r: component(r, 'R'), g: component(g, 'G'), b: component(b, 'B') }, colorOption()),
    print: (code) => code,
  });
}

export default section(['text/style', 'text/color', 'goodies/pretty'], {
  text_fg: inColor('fg'),
  text_bg: inColor('bg'),
  text_rgb_fg: inRgb('fg'),
  text_rgb_bg: inRgb('bg'),
  text_fg_code: rgbCode('fg'),
  text_bg_code: rgbCode('bg'),
  text_random_color: command({
    summary: 'Print a number of the palette that reads well on black and on white',
    aliases: ['text_COLOR_FG_random'],
    run: () => randomColor(),
  }),
  pretty: streaming({
    ...STYLED,
    summary: 'In an interactive shell, print each line of INPUT in a random colour',
    details: `In any other it does nothing, and the status is 1. ${INPUT_DETAILS}`,
    legacy: '`text_fg rand`',
    operands: '[INPUT...]',
    bashOnly: true,
    *run({ input }, context) {
      if (isInteractive(context)) return yield* styled(input, () => openingOf('rand', 'fg'), context);
      context.status = 1;
      return '';
    },
  }),
  text_color_constants: bashFunction({
    summary: 'Define the variables COLOR_FG_*, COLOR_BG_* and TEXT_*, for printf %b',
    legacy: '`text_style`',
    details: 'They are read-only and exported. When colour is off, none is defined.',
    env: COLOR_VARIABLES,
    onInclude: { 'text/color': 'text_color_constants' },
    run(_, shell) {
      if (!colorOption().color || shell.variables(['_shellac_colors'])._shellac_colors) return;
      const constants = [...colorConstants()];
      shell.run(`builtin export ${words(constants.map(([name, parameters]) => `${name}=\\x1b[${parameters}m`))}`);
      shell.run(`builtin readonly ${words(constants.map(([name]) => name))}`);
      shell.set('_shellac_colors', '1');
    },
  }),
});
