import { watchOpening } from '../../flow-control/waiters.js';
import { watchPauses } from '../../flow-control/watch-pauses.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Subscription } from '../../protocol/subscription.js';
import { steadyNow } from '../../time/choose-scheduler.js';
import { runLater } from '../../time/tasks.js';

/** A timer that does not run while its owner is paused. */
export class Countdown {
  /** The timer, or the wait for the gate. */
  private _pending: Subscription | null = null;
  /** When the timer fires, while it runs. */
  private _due: number | undefined = undefined;

  constructor(
    private readonly _owner: Subscriber<any>,
    private readonly _clock: Scheduler,
    private readonly _expire: () => void,
  ) {
    watchPauses(_owner, () => {
      if (this._due !== undefined && _owner.paused) this.start(Math.max(0, this._due - steadyNow(_clock)));
    });
  }

  start(time: number): void {
    const { _owner: owner, _clock: clock } = this;
    this.stop();
    if (owner.paused) {
      this._pending = watchOpening(
        owner,
        () => this.start(time),
        () => false,
      );
      return;
    }
    this._due = steadyNow(clock) + time;
    this._pending = runLater(owner, clock, this._expire, time);
  }

  stop(): void {
    this._due = undefined;
    this._pending?.unsubscribe();
  }
}
