import type { ContextBacklog } from '../../flow-control/context-backlog.js';
import { isEviction } from '../../flow-control/eviction.js';
import { turnsFor } from '../../flow-control/turns.js';
import type { Observable } from '../../observable/observable.js';
import { holdError } from '../../protocol/pending-cleanup.js';
import type { Subscriber } from '../../protocol/subscriber.js';

/** Passes values on in order, when the consumer is ready and `mayPass` agrees. The end waits behind them. */
export class Relay<T> {
  private _ending: (() => void) | undefined = undefined;
  private _flushing = false;
  private readonly _askForTurn: () => void;

  constructor(
    private readonly _down: Subscriber<T>,
    private readonly _backlog: ContextBacklog<T>,
    /** Asked just before each value. If it refuses, its owner must call `flush` when that changes. */
    private readonly _mayPass: () => boolean = () => true,
    private readonly _onPass?: () => void,
  ) {
    this._askForTurn = turnsFor(_down, () => this.flush());
  }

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
        // Most values need not wait, and so need no record of their context.
        if (this._backlog.values.size === 0 && !this._flushing && this._isClear()) this._passAtOnce(value);
        else admit(value, input);
        this.flush();
      },
      error: (error) => (isEviction(error) ? down.error(error) : end(holdError(down, error))),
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
    while (values.size > 0 && this._isClear()) values.shiftInto(this._pass);
    this._flushing = false;

    if (values.size === 0 && this._ending) return this._ending();
    if (values.size > 0 && down.paused) this._askForTurn();
    this._refill();
  }

  private _isClear(): boolean {
    return !this._down.isStopped && !this._down.paused && this._mayPass();
  }

  private readonly _pass = (value: T): void => {
    this._onPass?.();
    this._down.next(value);
  };

  private _passAtOnce(value: T): void {
    this._flushing = true;
    this._pass(value);
    this._flushing = false;
  }

  private _refill(): void {
    const backlog = this._backlog;
    if (backlog.prefetch === 0) backlog.openIf(this._mayPass());
    else backlog.refill();
  }
}
