import type { AsyncContext } from '../../flow-control/async-context.js';
import type { Failure } from '../../protocol/pending-cleanup.js';
import type { Unsubscribable } from '../../protocol/types.js';

export const enum JobState {
  /** It has not started, and has no slot. */
  Waiting,
  /** An attempt is running, or `onFailure` is. */
  Running,
  /** It is between attempts. */
  Resting,
  /** It holds a result that the consumer has yet to take. */
  Finished,
  /** Nothing more of it will be delivered. One that was aborted may still be running. */
  Over,
}

/** One value on its way through `mapAsync`. */
export class Job {
  state = JobState.Waiting;
  attempts = 0;
  /** The context to start in while it waits for that, and the context of the result while that waits. */
  context: AsyncContext | null = null;
  /** The running attempt, or the wait for the next. Unsubscribing calls it off. */
  activity: Unsubscribable | null = null;
  key: unknown = undefined;
  /** What `key` threw for it. */
  keyFailure: Failure | null = null;
  /** The next job that has the same key. */
  follower: Job | null = null;
  /** Its neighbours in a `JobList`. */
  older: Job | null = null;
  newer: Job | null = null;

  constructor(
    readonly index: number,
    /** The value until it has finished, and then the result: `none` for a value that is skipped. */
    public payload: unknown,
  ) {}

  takePayload(): unknown {
    const { payload } = this;
    this.payload = undefined;
    return payload;
  }

  takeContext(): AsyncContext | null {
    const { context } = this;
    this.context = null;
    return context;
  }
}
