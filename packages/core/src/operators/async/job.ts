import type { AsyncContext } from '../../flow-control/async-context.js';

/** What `mapAsync` tells its work besides the value. */
export interface JobContext {
  /** Aborts if the job's result is no longer wanted while it runs. It is made only when read. */
  readonly signal: AbortSignal;
  /** How many values came before this one. */
  readonly index: number;
}

export const enum JobState {
  Waiting,
  Running,
  /** It holds a result that the consumer has yet to take. */
  Finished,
  /** Nothing more of it will be delivered. One that was aborted may still be running. */
  Over,
}

/** One value on its way through `mapAsync`. It is its own `JobContext`, which spares each an allocation. */
export class Job implements JobContext {
  _state = JobState.Waiting;
  /** The context of the arrival while it waits to start, and of the result while that waits. */
  _context: AsyncContext | null = null;
  _key: unknown = undefined;
  /** The next job that has the same key. */
  _follower: Job | null = null;
  private _controller: AbortController | null = null;
  private _aborted = false;

  constructor(
    readonly index: number,
    /** The value until it starts, and the result once it has finished. */
    public _payload: unknown,
  ) {}

  get signal(): AbortSignal {
    if (this._controller === null) {
      this._controller = new AbortController();
      if (this._aborted) this._controller.abort();
    }
    return this._controller.signal;
  }

  _abort(): void {
    this._aborted = true;
    this._controller?.abort();
  }

  _takePayload(): unknown {
    const payload = this._payload;
    this._payload = undefined;
    this._context = null;
    return payload;
  }
}
