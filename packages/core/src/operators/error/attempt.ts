import type { Observable } from '../../observable/observable.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';

/** One subscription to a source, after which something else may follow. */
export class Attempt {
  /** Set once `subscribe` has returned. */
  private _input: Subscriber<any> | null = null;
  private _postponed: (() => void) | null = null;

  /** `onLasting` is called if the source is still running when `subscribe` returns. */
  start<T>(
    down: Subscriber<any>,
    source: Observable<T>,
    listener: Listener<T>,
    onLasting?: () => void,
  ): void {
    const input = (this._input = down.listen(source, listener));
    if (this._postponed) this.followWith(this._postponed);
    else if (!input.isStopped) onLasting?.();
  }

  /** Ends it and runs `sequel`: never before its teardown, so not until `subscribe` has returned one. */
  followWith(sequel: () => void): void {
    if (this._input === null) this._postponed = sequel;
    else {
      this._input.unsubscribe();
      sequel();
    }
  }
}
