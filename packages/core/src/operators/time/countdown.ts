import { watchOpening, watchPauses } from '../../flow-control/watch-pauses.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Subscription } from '../../protocol/subscription.js';
import { steadyNow } from '../../time/choose-scheduler.js';
import { runLater } from '../../time/tasks.js';

/** A timer that does not run while its owner is paused. */
export class Countdown {
  /** The timer, or the wait for the gate. */
  private _pending: Subscription | null = null;
  /** When the timer fires, while it runs and a pause could stop it. */
  private _due: number | undefined = undefined;
  private _armed = false;
  private readonly _fire: () => void;

  constructor(
    private readonly _owner: Subscriber<any>,
    private readonly _clock: Scheduler,
    expire: () => void,
  ) {
    this._fire = () => {
      if (this._armed) expire();
    };
    if (_owner.gate !== null) watchPauses(_owner, () => this._heedPause());
  }

  start(time: number): void {
    const { _owner: owner, _clock: clock, _pending: earlier } = this;
    this._armed = !owner.paused;
    this._due = this._armed && owner.gate !== null ? steadyNow(clock) + time : undefined;
    this._pending = this._armed
      ? runLater(owner, clock, this._fire, time, owner._down ?? owner)
      : this._startOnOpening(time);
    earlier?.unsubscribe();
  }

  /**
   * Stops it for a moment, until the next `start`. The timer is cancelled only once that has set another: Node keeps a
   * list for each duration, and making that anew costs more than the timer does.
   */
  hold(): void {
    this._armed = false;
    this._due = undefined;
  }

  stop(): void {
    this._due = undefined;
    this._pending?.unsubscribe();
  }

  private _heedPause(): void {
    if (this._due !== undefined && this._owner.paused)
      this.start(Math.max(0, this._due - steadyNow(this._clock)));
  }

  private _startOnOpening(time: number): Subscription {
    return watchOpening(
      this._owner,
      () => this.start(time),
      () => false,
    );
  }
}
