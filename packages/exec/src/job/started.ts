import type { Child, Ending } from '@shellac/core/internal';

/** How a stage ended. */
export interface Outcome {
  status: number;
  signal?: NodeJS.Signals | undefined;
  /** Why it could not start. */
  complaint?: string;
}

/** The processes of a job. */
export interface Started {
  children: Child[];
  /** Tells how each stage ended, from how the processes did. */
  outcomes(endings: readonly Ending[], wasStopped: boolean): Outcome[];
}

/** What shellac's own functions can ask for besides. */
export interface Extras {
  /** Takes the place of the usual stdin. */
  stdin?: number | 'ignore';
  /** Takes the terminal away even if there is no time limit. */
  ownSession?: boolean;
  /** It may be stopped at any time, and is if the body of `main` fails, which would otherwise wait for it. */
  isStoppable?: boolean;
  /** Has the script's own streams even while those are copied to a log. */
  neverRelays?: boolean;
}
