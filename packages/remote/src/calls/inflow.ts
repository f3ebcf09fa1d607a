import type { Subscriber } from '@weirx/core';
import { hooks, Queue, reportError } from '@weirx/core/engine';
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
    const consumer = this._consumer;
    if (!consumer || this._flushing) return;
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

    if (consumer.isStopped) return;
    if (values.size === 0 && this._ending) guarded(this._ending);
    else if (!this._parked && (values.size > 0 || this._creditDue > 0)) {
      this._parked = true;
      consumer.whenReady(this._resume);
    }
  }

  private _deliverOne(): void {
    this._onTaken?.();
    try {
      this._consumer!.next(this._values.shift());
    } catch (error) {
      reportError(error);
    }
  }

  private readonly _resume = (): void => {
    this._parked = false;
    this._flush();
  };
}
