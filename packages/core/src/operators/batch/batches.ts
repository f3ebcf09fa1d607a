import type { Gate } from '../../flow-control/gate.js';
import { SourceGate } from '../../flow-control/source-gate.js';
import { emitAll } from '../../inputs/array.js';
import type { Observable } from '../../observable/observable.js';
import type { Subscriber } from '../../protocol/subscriber.js';

/** The buffers or windows that an operator has open, oldest first. */
export interface Batches<T> {
  /** The gate for the operator's source. */
  readonly gate: Gate | null;
  /** Whether the source has completed, and the last buffers wait for the consumer. */
  readonly ended?: boolean;
  /** `opened` gets the batch before the consumer can. */
  open(opened?: (batch: Batch<T>) => void): Batch<T>;
  /** Closes a batch, unless it is closed already. */
  close(batch: Batch<T>): void;
  /** Closes a batch and opens its successor, which `opened` gets before any value can arrive. */
  replace(batch: Batch<T>, opened: (successor: Batch<T>) => void): void;
  /** Adds a value to every open batch, and calls `then` after each. */
  add(value: T, then?: (batch: Batch<T>) => void): void;
  /** Closes them all, and completes the consumer. */
  complete(): void;
  error(error: unknown): void;
}

export interface Batch<T> {
  push(value: T): unknown;
  readonly length: number;
}

/**
 * Arrays, each emitted when it closes. While a pause has parked the source the empty ones are left out, or a clock
 * would fill the very queue that holds the source back.
 */
export class Buffers<T> implements Batches<T> {
  readonly gate: SourceGate | null;
  ended = false;
  private readonly _open = new Set<T[]>();

  constructor(
    private readonly _down: Subscriber<T[]>,
    private readonly _skipEmpty = false,
  ) {
    this.gate = _down.gate && new SourceGate(_down.gate);
  }

  open(opened?: (buffer: T[]) => void): T[] {
    const buffer: T[] = [];
    this._open.add(buffer);
    opened?.(buffer);
    return buffer;
  }

  close(buffer: T[]): void {
    if (this._open.delete(buffer) && this._wanted(buffer)) this._down.next(buffer);
  }

  replace(buffer: T[], opened: (successor: T[]) => void): void {
    if (this.ended) return;
    // The successor comes first, to catch a value that the consumer sends in from inside the delivery.
    this.open(opened);
    this.close(buffer);
  }

  add(value: T, then?: (buffer: T[]) => void): void {
    for (const buffer of then ? [...this._open] : this._open) {
      buffer.push(value);
      then?.(buffer);
    }
  }

  complete(): void {
    this.ended = true;
    const rest = [...this._open].filter((buffer) => this._wanted(buffer));
    this._open.clear();
    if (rest.length === 0) this._down.complete();
    else emitAll(this._down, rest);
  }

  /** Once the source has completed, a boundary would have been unsubscribed but for a pause. */
  error(error: unknown): void {
    if (!this.ended) this._down.error(error);
  }

  private _wanted(buffer: T[]): boolean {
    return buffer.length > 0 || !(this._skipEmpty || (!this.ended && this.gate?._hasParkedSource));
  }
}

/** Subscribes to `source`, adding its values to the batches and ending them with it. */
export function fill<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  batches: Batches<T>,
  next: (value: T) => void = (value) => batches.add(value),
): void {
  down.listen(source, {
    gate: batches.gate,
    next,
    error: (error) => batches.error(error),
    complete: () => batches.complete(),
  });
}
