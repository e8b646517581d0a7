import type { Context } from '../io/context.ts';
import type { Command, Printed } from './declaration.ts';

type Stream = Iterable<unknown> | AsyncIterable<unknown>;

/** Prints what a command returned, and gives the status that goes with it. */
export async function present(command: Command, result: unknown, args: object, context: Context): Promise<number> {
  const { format = String, print, otherwise, status } = command;
  if (context.json) {
    const { toJson } = await import('./json.ts');
    await send(isStream(result) && !Array.isArray(result) ? result : [result], toJson, context);
  } else if (result === undefined && otherwise !== undefined) {
    context.stdout.queue(`${otherwise}\n`);
  } else if (print) {
    const printed = print(result, args, context);
    await send(
      isStream(printed) ? printed : [printed],
      (piece) => piece as Extract<Printed, string | Uint8Array>,
      context,
    );
  } else if (result !== undefined && (typeof result !== 'boolean' || command.format)) {
    await send(isStream(result) ? result : [result], (item) => `${format(item, args, context)}\n`, context);
  }
  return status?.(result, args) ?? (result === false || (result === undefined && otherwise === undefined) ? 1 : 0);
}

function isStream(value: unknown): value is Stream {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return false;
  return Symbol.iterator in value || Symbol.asyncIterator in value;
}

async function send(items: Stream, render: (item: unknown) => string | Uint8Array, { stdout }: Context): Promise<void> {
  if (Symbol.iterator in items) {
    // Reading input flushes the queue, so nothing is held back while the next item waits for a line.
    for (const item of items) stdout.queue(render(item));
  } else {
    for await (const item of items) stdout.write(render(item));
  }
}
