import type { Scheduler } from '../../protocol/scheduler.js';

/** What `mapAsync` tells its work besides the value. Each attempt has its own. */
export interface JobContext {
  /** Aborts if the result is no longer wanted while the attempt runs, or at its timeout. It is made only when read. */
  readonly signal: AbortSignal;
  /** How many values came before this one. */
  readonly index: number;
  /** Which attempt this is, from 1. */
  readonly attempt: number;
  /** The subscription's scheduler. */
  readonly scheduler: Scheduler;
}

export class AttemptContext implements JobContext {
  private _controller: AbortController | null = null;
  private _abortion: { reason: unknown } | null = null;

  constructor(
    readonly index: number,
    readonly attempt: number,
    readonly scheduler: Scheduler,
  ) {}

  get signal(): AbortSignal {
    if (this._controller === null) {
      this._controller = new AbortController();
      if (this._abortion) this._controller.abort(this._abortion.reason);
    }
    return this._controller.signal;
  }

  /** Aborts the signal. */
  unsubscribe(reason?: unknown): void {
    this._abortion ??= { reason };
    this._controller?.abort(reason);
  }
}
