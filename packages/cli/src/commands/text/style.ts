import { type Color, type Style, styleCode } from '@shellac/text';
import type { Command } from '../../command/declaration.ts';
import { streaming } from '../../shapes/stream.ts';
import { colorOption, INPUT_DETAILS, STYLED, section, styled } from './conventions.ts';

const ATTRIBUTES = ['bold', 'faint', 'italic', 'underline', 'blink', 'invert', 'hidden', 'strike'] as const;

function attribute(name: (typeof ATTRIBUTES)[number], summary: string): Command {
  return streaming({
    ...STYLED,
    summary,
    operands: '[INPUT...]',
    run: ({ input }, context) => styled(input, styleCode({ [name]: true, ...colorOption() }), context),
  });
}

function parseStyle(spec: string): Style {
  const style: Style = {};
  for (const word of spec.split(',')) {
    const name = ATTRIBUTES.find((each) => each === word);
    if (name) {
      style[name] = true;
      continue;
    }
    const [layer, color] = word.startsWith('on-') ? (['bg', word.slice(3)] as const) : (['fg', word] as const);
    if (layer in style) {
      throw new RangeError(
        `SPEC must have attributes, at most one colour and at most one on-colour, got ${JSON.stringify(spec)}`,
      );
    }
    style[layer] = /^\d+$/.test(color) ? Number(color) : (color as Color);
  }
  return style;
}

export default section(['text/style'], {
  text_bold: attribute('bold', 'Print INPUT in bold'),
  text_faint: attribute('faint', 'Print INPUT dimmed'),
  text_italic: attribute('italic', 'Print INPUT in italics'),
  text_underline: attribute('underline', 'Print INPUT underlined'),
  text_blink: attribute('blink', 'Print INPUT blinking'),
  text_invert: attribute('invert', 'Print INPUT with its colour and its background exchanged'),
  text_hidden: attribute('hidden', 'Print INPUT invisibly'),
  text_strike: attribute('strike', 'Print INPUT struck through'),
  text_style: streaming({
    ...STYLED,
    summary: 'Print INPUT with the attributes and colours of SPEC',
    details:
      `SPEC is a list such as bold,bright-red,on-17. The attributes are ${ATTRIBUTES.join(', ')}. A colour is a ` +
      `name, a number from 0 to 255, #rgb or #rrggbb, and on- makes it the background. ${INPUT_DETAILS}`,
    operands: 'SPEC [INPUT...]',
    run: ({ spec, input }, context) => styled(input, styleCode({ ...parseStyle(spec), ...colorOption() }), context),
  }),
});
