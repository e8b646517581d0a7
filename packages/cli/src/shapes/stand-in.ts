import type { Description } from '../command/declaration.ts';
import { usageOf } from '../command/syntax.ts';
import type { Context } from '../io/context.ts';
import { readCatalogue } from '../registry.ts';

/** The options with which a stand-in for a program describes itself. */
export const ABOUT = {
  about: [{ '-h': 'usage', '-v': 'version' }, 'Print the usage, or the version'],
} as const;

/** The line that answers one of them. */
export function describeStandIn(
  about: 'usage' | 'version',
  declaration: Pick<Description, 'usage' | 'shadows'>,
  { name }: Context,
): string {
  return about === 'usage'
    ? `Usage: ${usageOf(name, declaration).join(' | ')}`
    : `${name} of shellac ${readCatalogue().version}, a stand-in for ${declaration.shadows}`;
}
