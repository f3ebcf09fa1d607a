import { Gate } from './gate.js';
import type { Observable } from './observable.js';
import { OverflowError, overflowLimit } from './overflow.js';
import { Queue } from './queue.js';
import { Subscriber } from './subscriber.js';
import type { Scheduler } from '../time/scheduler.js';
import type { Observer } from './types.js';

/**
 * The one place where demand is counted. It gives its observer as many values as were requested, one call
 * at a time, pauses the gate at zero, and keeps what arrives anyway. The observer must not throw.
 */
export class Demand<T> {
  private _wanted = 0;
  private _delivering = false;
  private readonly _gate = new Gate();
  private readonly _waiting = new Queue<T>();
  private _input: Subscriber<T> | undefined = undefined;
  /** The terminal signal, held until the values before it have gone. */
  private _ending: ((observer: Observer<T>) => void) | undefined = undefined;

  constructor(
    private readonly _name: string,
    private _observer: Observer<T> | null,
  ) {}

  /** Subscribes, unless it has done so already or was cancelled. */
  start(source: Observable<T>, scheduler?: Scheduler): void {
    if (this._input || !this._observer) return;
    const end = (ending: (observer: Observer<T>) => void): void => {
      this._ending = ending;
      this._flush();
    };
    const input = (this._input = new Subscriber<T>(
      {
        next: (value) => this._receive(value),
        error: (error) => end((observer) => observer.error(error)),
        complete: () => end((observer) => observer.complete()),
      },
      { gate: this._gate, scheduler },
    ));
    this._flush();
    input.add(source.subscribe(input));
  }

  request(count: number): void {
    this._wanted += count;
    this._flush();
  }

  /** For a consumer that may ask again before it has been answered. */
  requestUpTo(count: number): void {
    this.request(Math.max(0, count - this._wanted));
  }

  /** Cancels, and sends `error` in place of whatever was waiting. */
  fail(error: unknown): void {
    if (!this._observer) return;
    this._waiting.clear();
    this._ending = (observer) => observer.error(error);
    this._input?.unsubscribe();
    this._flush();
  }

  cancel(): void {
    this._observer = null;
    this._ending = undefined;
    this._waiting.clear();
    this._input?.unsubscribe();
  }

  private _receive(value: T): void {
    if (this._waiting.size === overflowLimit) return this._input!.error(new OverflowError(this._name));
    this._waiting.push(value);
    // A source started from inside a delivery must not run on while that delivery blocks the way.
    if (this._delivering) this._gate.pause();
    else this._flush();
  }

  private _flush(): void {
    if (this._delivering) return;
    const waiting = this._waiting;
    this._delivering = true;
    while (this._wanted > 0 && waiting.size > 0) {
      this._wanted--;
      this._observer!.next(waiting.shift());
    }
    this._delivering = false;

    const observer = this._observer;
    const ending = this._ending;
    if (ending && waiting.size === 0) {
      this._observer = null;
      this._ending = undefined;
      ending(observer!);
    } else if (this._wanted > 0) this._gate.resume();
    else this._gate.pause();
  }
}
