import type { Context } from '../io/context.ts';
import type { Input } from '../io/input.ts';

/** Acts on each file. A failure is reported and makes the status 1, and the rest are still done. */
export function eachFile(files: readonly string[], context: Context, act: (file: string) => void): void {
  for (const file of files) {
    try {
      act(file);
    } catch (error) {
      context.fail(error);
    }
  }
}

/** The content of an operand that is always a file, even when it is `-`. */
export function openFile(file: string, context: Context): Input {
  return context.open(file === '-' ? './-' : file);
}
