import { Observable, Subscriber } from '@weirx/core';
import { FanOutGate, givenScheduler, noteConnection, withInputs } from '@weirx/core/engine';

/**
 * Lets an operator's windows outlive its consumer, as they do in the older dialects: in
 * `window(…).take(1).mergeAll()` the first window is still filled. The inputs are listened to through `root`,
 * which ends when the consumer and all who subscribed to a window have left.
 */
export class LastingWindows {
  readonly root: Subscriber<never>;
  private _users = 0;

  /** `fail` hears of an error in anything that `root` listens to. */
  constructor(
    source: Observable<unknown>,
    down: Subscriber<any>,
    fail: (error: unknown) => void = (error) => down.error(error),
  ) {
    // `root` is no branch of the consumer, so the engine is told that it feeds that, as a shared source would.
    const gate = down.gate && new FanOutGate(undefined, down.gate);
    this.root = new Subscriber({ error: fail }, { gate, scheduler: givenScheduler(down) });
    noteConnection(source, this.root, down);
    if (gate) gate.feeder = this.root;
    this._hold(down);
    gate?.join(down);
  }

  /** The window as it is handed out. */
  keep<T>(window: Observable<T>): Observable<T> {
    const kept = new Observable<T>((subscriber) => {
      this._hold(subscriber);
      window.subscribe(subscriber);
    });
    return withInputs(kept, [window]);
  }

  private _hold(user: Subscriber<any>): void {
    this._users++;
    user.add(() => {
      if (--this._users === 0) this.root.unsubscribe();
    });
  }
}
