import type { Root } from '@shellac/core';
import type { Context } from '../io/context.ts';

/** The root that a command reads the system's files under. Its declaration lists `SHELLAC_ROOT` in `env`. */
export function rootOf({ env }: Context): Root {
  return { root: env.SHELLAC_ROOT || undefined };
}
