import { type Observable, OverflowError, Subscriber } from '@weirx/core';
import { ContextGate, hooks, none, Queue } from '@weirx/core/engine';
import { queueLimit } from '../options.js';
import type { Connection } from './connection.js';
import { guarded } from './guarded.js';

/** What all the streams of a connection may queue together. Past it, those with more than their share overflow. */
const connectionQueueLimit = 4 * queueLimit;

export interface OutflowEnd {
  /** All has been sent. */
  completed(): void;
  /** The source has failed, and its values have been sent. The error has not. */
  failed(error: unknown): void;
}

/** The sending end of a stream. It pauses its source when the credit is spent, and queues what comes anyway. */
export class Outflow {
  /** Whether it has more to send. */
  open = true;
  private readonly _gate = new ContextGate();
  private readonly _values = new Queue<unknown>();
  private _input: Subscriber<unknown> | undefined;
  private _ending: (() => void) | undefined;
  private _previous: unknown = none;
  private _single = false;
  private _muted = false;
  private _flushing = false;

  /** `credit` is how many more values it may send. */
  constructor(
    private readonly _connection: Connection,
    private readonly _id: number,
    readonly route: string,
    public credit: number,
    private readonly _end: OutflowEnd,
  ) {}

  /** How many values wait. An inspector reads this and `credit`. */
  get size(): number {
    return this._values.size;
  }

  /** With `single`, the first value is the last. */
  start(source: Observable<unknown>, single = false): void {
    if (!this.open) return;
    this._single = single;
    hooks.tracer?.demand(`remote ${this.route}`, this._gate, this);
    const input = (this._input = new Subscriber<unknown>(
      {
        next: (value) => this._take(value),
        error: (error) => this._endAfterValues(() => this._fail(error)),
        complete: () => this._endAfterValues(() => this._complete()),
      },
      { gate: this._gate },
    ));
    this._flush();
    guarded(() => input.add(source.subscribe(input)));
  }

  grant(credit: number): void {
    this.credit += credit;
    this._flush();
  }

  /** Lets the source run on, though the peer no longer listens. */
  mute(): void {
    this._muted = true;
    this.grant(Infinity);
  }

  /** Tears the source down, and sends nothing more. */
  stop(): void {
    this.open = false;
    this._connection.unsentValues -= this._values.size;
    this._values.clear();
    this._connection.turns.leave(this._flush);
    guarded(() => this._input?.unsubscribe());
  }

  private get _maySend(): boolean {
    const { link, turns } = this._connection;
    return this.credit > 0 && (this._single ? !link.congested : turns.mayTake);
  }

  private _take(value: unknown): void {
    const connection = this._connection;
    const { size } = this._values;
    const isFull =
      size === queueLimit ||
      (connection.unsentValues >= connectionQueueLimit &&
        size * connection.calls.size >= connectionQueueLimit);
    if (isFull) return this._input!.error(new OverflowError(this.route, size));
    this._values.push(value);
    connection.unsentValues++;
    this._flush();
    if (this._single) this._input!.unsubscribe();
  }

  private _endAfterValues(ending: () => void): void {
    this._ending = ending;
    this._flush();
  }

  private readonly _flush = (): void => {
    if (this._flushing) return;
    const values = this._values;
    this._flushing = true;
    while (values.size > 0 && this._maySend) {
      this._connection.unsentValues--;
      this._send(values.shift());
    }
    this._flushing = false;

    if (!this.open) return;
    if (values.size === 0 && this._ending) this._ending();
    else if (!this._maySend) {
      this._gate.pause();
      if (this.credit > 0) this._connection.turns.wait(this._flush);
    } else if (this._gate.paused) this._gate.resume();
  };

  private _send(value: unknown): void {
    const connection = this._connection;
    const last = this._single;
    // A source that gives the same object again is changing it in between, as `scan` into one array does.
    const storage = ArrayBuffer.isView(value) ? value.buffer : value;
    const mayChange = this._previous === none || (storage === this._previous && typeof value === 'object');
    this._previous = storage;
    this.credit--;
    if (!last) connection.turns.take();
    if (!this._muted) connection.send({ kind: 'value', id: this._id, value, last });
    if (mayChange) connection.link.seal();
    if (last && this._close()) this._end.completed();
  }

  private _complete(): void {
    if (!this._muted) this._connection.send({ kind: 'complete', id: this._id });
    if (this._close()) this._end.completed();
  }

  private _fail(error: unknown): void {
    this._connection.link.seal();
    if (this._close()) this._end.failed(error);
  }

  /** Returns whether it was still open, since sending may have failed the stream. */
  private _close(): boolean {
    const wasOpen = this.open;
    this.stop();
    return wasOpen;
  }
}
