import { defaultScheduler, type Subscriber, type TeardownLogic, type TimestampProvider } from '@weirx/core';
import { checkPositive, checkSize, Queue, steadyNow } from '@weirx/core/engine';
import { Subject, type SubjectOptions } from './subject.js';

/**
 * A subject that gives each new subscriber its last `bufferSize` values, of the last `windowTime`
 * milliseconds, even after it has ended.
 *
 *     -a-b-c----d-|    new ReplaySubject(2)
 *           (bc)d-|
 *
 * Flow: as `Subject`. The replay does not wait either.
 */
export class ReplaySubject<T> extends Subject<T> {
  private readonly _kept = new Queue<T>();
  /** When each kept value expires. Empty if there is no window. */
  private readonly _expiries = new Queue<number>();
  private readonly _bufferSize: number;
  private readonly _windowTime: number;
  private readonly _clock: TimestampProvider;

  constructor(bufferSize?: number, windowTime?: number, clock?: TimestampProvider, options?: SubjectOptions);
  constructor(bufferSize: number | undefined, windowTime: number | undefined, options: SubjectOptions);
  constructor(bufferSize: number | undefined, options: SubjectOptions);
  constructor(options: SubjectOptions);
  constructor(...args: any[]) {
    const last = args.at(-1);
    super(typeof last === 'object' && last && !('now' in last) ? args.pop() : undefined);
    [this._bufferSize = Infinity, this._windowTime = Infinity, this._clock = defaultScheduler] = args;
    checkSize('ReplaySubject', 'bufferSize', this._bufferSize);
    checkPositive('ReplaySubject', 'windowTime', this._windowTime);
  }

  protected override _publish(value: T): void {
    if (!this.isStopped) {
      this._kept.push(value);
      if (this._windowTime !== Infinity) this._expiries.push(steadyNow(this._clock) + this._windowTime);
    }
    this._trim();
    super._publish(value);
  }

  protected override _twin(): Subject<T> {
    return new ReplaySubject(this._bufferSize, this._windowTime, this._clock);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    const stopped = this.isStopped;
    this._trim();
    // Subscribed before the replay, so that it gets what it sends in from inside; ended only after it.
    if (!stopped) super._subscribe(subscriber);
    for (const value of this._kept.toArray()) {
      if (subscriber.closed) return;
      subscriber.next(value);
    }
    if (stopped) super._subscribe(subscriber);
  }

  private _trim(): void {
    const { _kept: kept, _expiries: expiries } = this;
    const now = expiries.size > 0 ? steadyNow(this._clock) : 0;
    while (kept.size > this._bufferSize || (expiries.size > 0 && expiries.at(0) <= now)) {
      kept.shift();
      if (expiries.size > 0) expiries.shift();
    }
  }
}
