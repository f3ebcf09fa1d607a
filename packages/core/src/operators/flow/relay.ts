import type { Backlog } from '../../flow-control/backlog.js';
import type { Observable } from '../../observable/observable.js';
import type { Subscriber } from '../../protocol/subscriber.js';

/** Passes values on in order, when the consumer is ready and `mayPass` agrees. The end waits behind them. */
export class Relay<T> {
  private _ending: (() => void) | undefined = undefined;
  private _flushing = false;
  private _parked = false;

  constructor(
    private readonly _down: Subscriber<T>,
    private readonly _backlog: Backlog<T>,
    /** Asked just before each value. If it refuses, its owner must call `flush` when that changes. */
    private readonly _mayPass: () => boolean = () => true,
    private readonly _onPass?: () => void,
  ) {}

  /** Takes its values from `source`. `admit` queues one; it may end the input that it is given. */
  feedFrom(
    source: Observable<T>,
    admit: (value: T, input: Subscriber<T>) => void = (value) => this._backlog.push(value),
  ): void {
    const down = this._down;
    const end = (ending: () => void): void => {
      this._ending = ending;
      this.flush();
    };
    const input: Subscriber<T> = down.branch({
      gate: this._backlog.gate,
      next: (value) => {
        admit(value, input);
        this.flush();
      },
      error: (error) => end(() => down.error(error)),
      complete: () => end(() => down.complete()),
    });
    if (this._backlog.prefetch === 0) this._refill();
    input.add(source.subscribe(input));
  }

  flush(): void {
    if (this._flushing) return;
    const down = this._down;
    const { values } = this._backlog;
    this._flushing = true;
    while (values.size > 0 && !down.isStopped && !down.paused && this._mayPass()) {
      this._onPass?.();
      down.next(values.shift());
    }
    this._flushing = false;

    if (values.size === 0 && this._ending) return this._ending();
    if (values.size > 0 && down.paused && !this._parked) {
      this._parked = true;
      down.whenReady(() => {
        this._parked = false;
        this.flush();
      });
    }
    this._refill();
  }

  private _refill(): void {
    const backlog = this._backlog;
    if (backlog.prefetch === 0) backlog.openIf(this._mayPass());
    else backlog.refill();
  }
}
