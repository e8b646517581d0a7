import type { RequirementError } from '@shellac/core';
import { conceal, messageOf } from '@shellac/core/internal';
import type { CommandError } from '@shellac/exec';

const MAX_CAUSES = 20;

/** An error's message, and then a line for each of its causes that has more to say. */
export function explain(error: unknown): string {
  const chain = new Set([error]);
  const lines: string[] = [];
  // The loop also visits what it adds, and a cause that leads back is added only once.
  for (const each of chain) {
    const message = messageOf(each) || String(each);
    if (lines.length < MAX_CAUSES && !lines.some((line) => line.includes(message))) lines.push(message);
    const causes = each instanceof Error ? [each.cause, ...(each instanceof AggregateError ? each.errors : [])] : [];
    for (const cause of causes) if (cause !== undefined) chain.add(cause);
  }
  return conceal(lines.join('\n  caused by: '));
}

/** By name, since the error may come from another copy of a package. */
export function statusOf(error: unknown): number {
  const { name, status, unmet } = Object(error) as Partial<
    Error & Pick<CommandError, 'status'> & Pick<RequirementError, 'unmet'>
  >;
  if (name === 'UsageError') return 2;
  if (name === 'CommandError' && (status === 126 || status === 127)) return status;
  return name === 'RequirementError' && unmet?.some(({ kind }) => kind === 'command') ? 127 : 1;
}
