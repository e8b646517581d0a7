import { closeSync, openSync } from 'node:fs';
import type { Audience } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';
import type { Context } from './context.ts';
import type { Host } from './host.ts';

/** The caller of a command, as a package sees it. */
export function audienceOf({ stdout, stderr }: Context, { notes }: Host): Audience {
  const told = new Set<string>();
  return {
    write(text) {
      stdout.flush();
      try {
        stderr.write(text);
      } catch {
        // A command does not fail for want of a stderr.
      }
    },
    isNew(topic) {
      if (told.has(topic)) return false;
      told.add(topic);
      try {
        if (notes) closeSync(openSync(toBytes(`${notes}/${topic}.told`), 'wx'));
        return true;
      } catch (error) {
        return (error as NodeJS.ErrnoException).code !== 'EEXIST';
      }
    },
  };
}
