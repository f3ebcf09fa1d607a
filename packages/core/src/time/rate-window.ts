import { checkPositive, checkSize, expected } from '../checks/arguments.js';
import { Queue } from '../collections/queue.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import { steadyNow } from './choose-scheduler.js';
import { runLater } from './tasks.js';

/** A host's timers count whole milliseconds, and so may fire up to this long before its clock says. */
const timerSlack = 2;

export interface Rate {
  count: number;
  per: number;
}

/** `undefined` for a rate that limits nothing. */
export function checkedRate(name: string, rate: Rate | undefined): Rate | undefined {
  if (rate == null) return undefined;
  if (typeof rate !== 'object') throw expected(name, 'rate', 'an object with count and per', rate);
  const { count, per } = rate;
  checkSize(name, 'rate.count', count);
  checkPositive(name, 'rate.per', per);
  return count === Infinity ? undefined : { count, per };
}

/** The `count` turns that any `per` milliseconds have. With no rate there is always one, unless it has been closed. */
export class RateWindow {
  /** For each turn that still counts, when it stops counting. */
  private readonly _expiries = new Queue<number>();
  private _closedUntil: number | undefined = undefined;
  private _alarm: Subscription | undefined = undefined;
  /** How far the timers have run ahead of the clock, as fake ones that leave it alone do. */
  private _lead = 0;

  constructor(
    private readonly _owner: Subscriber<any>,
    private readonly _clock: Scheduler,
    private readonly _rate: Rate | undefined,
    private readonly _wake: () => void,
  ) {}

  /** Whether a turn is free. If none is, `wake` is called once one should be. */
  hasTurn(): boolean {
    const { _expiries: expiries, _rate: rate } = this;
    if (rate === undefined && this._closedUntil === undefined) return true;
    const time = this._now();
    while (expiries.size > 0 && expiries.at(0) <= time) expiries.shift();
    if (this._closedUntil! <= time) this._closedUntil = undefined;
    const due = this._closedUntil ?? (rate && expiries.size >= rate.count ? expiries.at(0) : undefined);
    if (due !== undefined && this._alarm === undefined) this._sleepUntil(due, time);
    return due === undefined;
  }

  takeTurn(): void {
    if (this._rate) this._expiries.push(this._now() + this._rate.per);
  }

  /** Gives no turn for at least so long. */
  closeFor(duration: number): void {
    this._closedUntil = Math.max(this._closedUntil ?? -Infinity, this._now() + duration);
  }

  cancelWake(): void {
    this._alarm?.unsubscribe();
    this._alarm = undefined;
  }

  private _now(): number {
    return steadyNow(this._clock) + this._lead;
  }

  private _sleepUntil(due: number, time: number): void {
    const ring = (): void => {
      this._alarm = undefined;
      const early = due - this._now();
      if (early > timerSlack) this._lead += early;
      this._wake();
    };
    // A scheduler that runs work at once has rung before it returns, and may have set the next alarm.
    const alarm = runLater(this._owner, this._clock, ring, due - time);
    if (!alarm.closed) this._alarm = alarm;
  }
}
