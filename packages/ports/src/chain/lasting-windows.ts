import { Observable, Subscriber } from '@weirx/core';
import { givenScheduler, natureOf, withNature } from '@weirx/core/engine';

/**
 * Lets an operator's windows outlive its consumer, as they do in the older dialects: in
 * `window(…).take(1).mergeAll()` the first window is still filled. The inputs are listened to through `root`,
 * which ends when the consumer and all who subscribed to a window have left.
 */
export class LastingWindows {
  readonly root: Subscriber<never>;
  private _users = 0;

  /** `fail` hears of an error in anything that `root` listens to. */
  constructor(down: Subscriber<any>, fail: (error: unknown) => void = (error) => down.error(error)) {
    this.root = new Subscriber({ error: fail }, { gate: down.gate, scheduler: givenScheduler(down) });
    this._hold(down);
  }

  /** The window as it is handed out. */
  keep<T>(window: Observable<T>): Observable<T> {
    const kept = new Observable<T>((subscriber) => {
      this._hold(subscriber);
      window.subscribe(subscriber);
    });
    return withNature(kept, () => natureOf(window));
  }

  private _hold(user: Subscriber<any>): void {
    this._users++;
    user.add(() => {
      if (--this._users === 0) this.root.unsubscribe();
    });
  }
}
