import { FanOutGate } from '../../flow-control/fan-out-gate.js';
import { Broadcast } from '../../observable/broadcast.js';
import { hotStream } from '../../observable/hot.js';
import type { Observable } from '../../observable/observable.js';
import { hooks } from '../../protocol/hooks.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Batch, Batches } from './batches.js';
import { handOut } from './hand-out.js';

class WindowBatch<T> extends Broadcast<T> implements Batch<T> {
  length = 0;
  /** Whether it is kept from the consumer until its first value. */
  heldBack = false;

  push(value: T): void {
    this.length++;
    this.next(value);
  }
}

/**
 * Hot streams, each emitted when it opens. The source waits only while the consumer and all of them do. One that opens
 * while the source is parked is emitted with its first value, or a clock would fill the queue that holds the source back.
 */
export class Windows<T> implements Batches<T> {
  readonly gate: FanOutGate | null;
  private readonly _open = new Set<WindowBatch<T>>();

  /** Windows that only the source's own values open cannot crowd it out, so none of those is held back. */
  constructor(
    private readonly _down: Subscriber<Observable<T>>,
    private readonly _openedBy: 'clock' | 'source' = 'clock',
  ) {
    this.gate = _down.gate && new FanOutGate(undefined, _down.gate);
    if (this.gate) this.gate.feeder = _down;
    this.gate?.join(_down);
  }

  open(opened?: (batch: WindowBatch<T>) => void): WindowBatch<T> {
    const batch = new WindowBatch<T>();
    hooks.tracer?.carries(batch, 'window', this._down);
    this._open.add(batch);
    opened?.(batch);
    if (this._isSourceWaiting) batch.heldBack = true;
    else this.rewire(() => this._emitUpTo(batch));
    return batch;
  }

  close(batch: WindowBatch<T>): void {
    if (this._open.delete(batch)) batch.complete();
  }

  closeOldest(): void {
    const [oldest] = this._open;
    this.close(oldest);
  }

  replace(batch: WindowBatch<T>, opened: (successor: WindowBatch<T>) => void): void {
    if (batch.length === 0 && this._isSourceWaiting) return;
    this.rewire(() => {
      this.close(batch);
      this.open(opened);
    });
  }

  /** Keeps a parked source from going on until `change` is done. */
  rewire(change: () => void): void {
    if (this.gate) this.gate._rewire(change);
    else change();
  }

  add(value: T, then?: (batch: WindowBatch<T>) => void): void {
    // A copy: a window that opens during this delivery does not get its value.
    for (const batch of Array.from(this._open)) {
      if (batch.heldBack) this.rewire(() => this._emitUpTo(batch));
      batch.push(value);
      then?.(batch);
    }
  }

  complete(): void {
    this._endWith(() => {
      for (const batch of this._open) this.close(batch);
      this._down.complete();
    });
  }

  error(error: unknown): void {
    this._endWith(() => {
      for (const batch of this._open) batch.error(error);
      this._open.clear();
      this._down.error(error);
    });
  }

  private _endWith(signal: () => void): void {
    if (this.gate) this.gate._endWith(signal);
    else signal();
  }

  private get _isSourceWaiting(): boolean {
    return this._openedBy === 'clock' && this.gate !== null && this.gate._hasParkedSource;
  }

  /** Emits `last`, after any older window that is still held back. */
  private _emitUpTo(last: WindowBatch<T>): void {
    last.heldBack = false;
    for (const batch of this.gate === null ? [] : this._open) {
      if (batch === last) break;
      if (batch.heldBack) this._emit(batch);
    }
    this._emit(last);
  }

  private _emit(batch: WindowBatch<T>): void {
    const { gate } = this;
    const window = hotStream<T>(
      (subscriber) => {
        batch.subscribe(subscriber);
        gate?.join(subscriber);
        gate?.resume();
      },
      () => batch,
    );
    batch.heldBack = false;
    handOut(window, this._down);
  }
}
