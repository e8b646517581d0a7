import type { Root } from '@shellac/core';
import { sectionWith } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { rootOf } from '../../shapes/root.ts';

export const section = sectionWith({ env: ['SHELLAC_ROOT'], opensNothing: true });

/** Asks the files first, since asking a directory runs getent, which takes a process of the command's own. */
export function filesFirst<Answer>(find: (options: Root) => Answer, context: Context): Answer {
  const { root } = rootOf(context);
  const local = find({ root: root ?? '/' });
  if (root !== undefined || (local !== undefined && local !== false)) return local;
  context.standAlone();
  return find({});
}
