import type { Shortcut } from '../command/declaration.ts';

/** The shortcut of a test that `[[ condition ]]` makes of exactly one operand. */
export function ofOneOperand(condition: string): Shortcut {
  return { when: '$# == 1', run: `[[ ${condition} ]]` };
}

/** The condition that an expansion is one or more digits. What a range such as `0-9` holds depends on the locale. */
export function allDigits(expansion: string): string {
  return `${expansion} && ${expansion} != *[!0123456789]*`;
}
