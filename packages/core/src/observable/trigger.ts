import type { Listener, Subscriber } from '../protocol/subscriber.js';
import type { Observable } from './observable.js';
import { noop } from './pipe.js';

/** An operator's wait for the first value of a control input, which is never paused. One wait at a time. */
export class Trigger {
  private _input: Subscriber<unknown> | null = null;

  constructor(private readonly _down: Subscriber<any>) {}

  get armed(): boolean {
    return this._input !== null && !this._input.isStopped;
  }

  /** Ends any earlier wait. `fire` runs once the notifier has been unsubscribed; `rest` handles its other signals. */
  arm(
    notifier: Observable<unknown>,
    fire: () => void,
    rest?: Pick<Listener<never>, 'error' | 'complete'>,
  ): void {
    this.disarm();
    const next = (): void => {
      input.unsubscribe();
      fire();
    };
    const input = this._down.branch({
      gate: null,
      next,
      error: rest?.error,
      complete: rest?.complete ?? noop,
    });
    this._input = input;
    input.add(notifier.subscribe(input));
  }

  disarm(): void {
    this._input?.unsubscribe();
  }
}
