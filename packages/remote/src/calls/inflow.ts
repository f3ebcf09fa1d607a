import type { Subscriber } from '@weirx/core';
import { type AsyncContext, currentContext, hooks, Queue, reportError, takeTurns } from '@weirx/core/engine';
import { ProtocolError } from '../links/frames.js';
import type { Connection } from './connection.js';
import { guarded } from './guarded.js';

/** The receiving end of a stream. It keeps what comes during a pause, and gives credit for what its consumer has taken. */
export class Inflow {
  /** How many more values the peer may send. */
  credit: number;
  /** Whether the peer may send anything more. */
  open = true;
  private readonly _values = new Queue<unknown>();
  private _consumer: Subscriber<unknown> | undefined;
  private _ending: (() => void) | undefined;
  private _context: AsyncContext | null = null;
  private _flushing = false;
  private _parked = false;

  /** `window` is the credit that the peer starts with, and the most values that are ever on their way or waiting. */
  constructor(
    private readonly _connection: Connection,
    private readonly _id: number,
    readonly route: string,
    private readonly _window: number,
    private readonly _onTaken?: () => void,
  ) {
    this.credit = _window;
  }

  /** How many values wait. An inspector reads this and `credit`. */
  get size(): number {
    return this._values.size;
  }

  deliverTo(consumer: Subscriber<unknown>): void {
    this._consumer = consumer;
    this._context = currentContext();
    hooks.tracer?.queued(consumer, this);
    consumer.add(() => this._values.clear());
    this._flush();
  }

  push(value: unknown, last: boolean): void {
    if (!this.open) return;
    if (this.credit === 0) throw new ProtocolError(`${this.route}: a value was sent without credit`);
    this.credit--;
    this.open = !last;
    this._values.push(value);
    this._flush();
  }

  complete(): void {
    this._end(() => this._consumer!.complete());
  }

  /** The values that have come are delivered first. */
  error(error: unknown): void {
    this._end(() => this._consumer!.error(error));
  }

  /** Fails ahead of the values that wait. */
  abandon(error: unknown): void {
    if (this._values.size > 0) this._ending = undefined;
    this._values.clear();
    this.error(error);
  }

  private _end(ending: () => void): void {
    this.open = false;
    this._ending ??= ending;
    this._flush();
  }

  /** Half the window at a time, so that the peer need not stop and the grants are few. */
  private get _creditDue(): number {
    const room = this._window - this.credit - this._values.size;
    return this.open && room * 2 >= this._window ? room : 0;
  }

  private _flush(): void {
    if (!this._consumer || !this._flushInContext() || this._parked) return;
    this._parked = true;
    // It is refilled while it waits, and would starve the streams that are merged with it if it kept its place.
    takeTurns(this._consumer, () => (this._parked = this._flushInContext()));
  }

  /** A link's own async context is that of whichever call happened to open it. */
  private _flushInContext(): boolean {
    return this._context
      ? this._context.runInAsyncScope(this._flushUntilPaused, this)
      : this._flushUntilPaused();
  }

  /** Returns whether a pause has left something to do. */
  private _flushUntilPaused(): boolean {
    if (this._flushing) return false;
    const consumer = this._consumer!;
    const values = this._values;
    this._flushing = true;
    // A paused consumer gives no credit, so that a source which keeps only its latest value is not read too early.
    while (!consumer.isStopped && !consumer.paused) {
      const credit = this._creditDue;
      if (credit > 0) {
        this.credit += credit;
        this._connection.send({ kind: 'credit', id: this._id, credit });
      } else if (values.size > 0) this._deliverOne();
      else break;
    }
    this._flushing = false;

    if (values.size === 0 && this._ending && !consumer.isStopped) guarded(this._ending);
    return !consumer.isStopped && (values.size > 0 || this._creditDue > 0);
  }

  private _deliverOne(): void {
    this._onTaken?.();
    try {
      this._consumer!.next(this._values.shift());
    } catch (error) {
      reportError(error);
    }
  }
}
