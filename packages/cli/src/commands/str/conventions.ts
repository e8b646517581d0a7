import { sectionWith } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';

export const section = sectionWith({ opensNothing: true });

/** Makes a value that is out of range status 1, in a command where other mistakes keep status 2. */
export function orStatus1<Result>(attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    throw error instanceof RangeError ? new Failure(error.message, 1) : error;
  }
}
