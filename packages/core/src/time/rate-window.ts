import { Queue } from '../collections/queue.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { steadyNow } from './choose-scheduler.js';
import { runLater } from './tasks.js';

/** A host's timers count whole milliseconds, and so may fire up to this long before its clock says. */
const timerSlack = 2;

export interface Rate {
  count: number;
  per: number;
}

/** The `count` turns that any `per` milliseconds have. */
export class RateWindow {
  /** For each turn that still counts, when it stops counting. */
  private readonly _expiries = new Queue<number>();
  private _sleeping = false;
  /** How far the timers have run ahead of the clock, as fake ones that leave it alone do. */
  private _lead = 0;

  constructor(
    private readonly _owner: Subscriber<any>,
    private readonly _clock: Scheduler,
    private readonly _rate: Rate,
    private readonly _wake: () => void,
  ) {}

  /** Whether a turn is free. If none is, `wake` is called once one should be. */
  hasTurn(): boolean {
    const expiries = this._expiries;
    const time = this._now();
    while (expiries.size > 0 && expiries.at(0) <= time) expiries.shift();
    if (expiries.size < this._rate.count) return true;
    if (!this._sleeping) this._sleepUntil(expiries.at(0), time);
    return false;
  }

  takeTurn(): void {
    this._expiries.push(this._now() + this._rate.per);
  }

  private _now(): number {
    return steadyNow(this._clock) + this._lead;
  }

  private _sleepUntil(due: number, time: number): void {
    const ring = (): void => {
      this._sleeping = false;
      const early = due - this._now();
      if (early > timerSlack) this._lead += early;
      this._wake();
    };
    this._sleeping = true;
    runLater(this._owner, this._clock, ring, due - time);
  }
}
