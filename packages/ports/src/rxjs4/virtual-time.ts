import { checkFunction, checkNumber, expected } from '@weirx/core/engine';
import { SleepingClock } from '../chain/sleeping-clock.js';
import type { Disposable } from './disposables.js';
import { type Action, Scheduler } from './scheduler.js';

function timeOf(name: string, what: string, time: number | Date): number {
  const number = time instanceof Date ? +time : time;
  checkNumber(name, what, number);
  return number;
}

/** A clock that moves only when told to. */
export class VirtualTimeScheduler extends Scheduler {
  /** @internal */
  declare readonly _clock: SleepingClock;

  constructor(clock: number | Date = 0) {
    super(new SleepingClock(timeOf(new.target.name, 'clock', clock)));
  }

  get clock(): number {
    return this.now();
  }

  /** Sets the clock without running anything. */
  set clock(time: number | Date) {
    const target = timeOf('clock', 'the time', time);
    if (!Number.isFinite(target)) throw expected('clock', 'the time', 'finite', target, RangeError);
    this._clock.jumpTo(target);
  }

  /** Whether the queue is being run. */
  get isEnabled(): boolean {
    return this._clock.running;
  }

  /** Runs the queue until it is empty or `stop` is called. */
  start(): void {
    if (!this.isEnabled) this._clock.start();
  }

  stop(): void {
    this._clock.stop();
  }

  advanceTo(time: number | Date): void {
    this._clock.advanceTo(timeOf('advanceTo', 'time', time));
  }

  advanceBy(duration: number): void {
    this._clock.advanceBy(duration);
  }

  /** Moves the clock on without running anything. */
  sleep(duration: number): void {
    if (!(duration >= 0 && duration < Infinity))
      throw expected('sleep', 'duration', 'zero or more', duration, RangeError);
    this._clock.jumpTo(this.clock + duration);
  }

  scheduleAbsolute<S>(state: S, time: number | Date, action: Action<this, S>): Disposable {
    return this._run('scheduleAbsolute', state, this._until('scheduleAbsolute', time), action);
  }

  scheduleRelative<S>(state: S, delay: number, action: Action<this, S>): Disposable {
    return this._run('scheduleRelative', state, delay, action);
  }

  scheduleRecursiveAbsolute<S>(
    state: S,
    time: number | Date,
    action: (state: S, again: (state: S, time: number | Date) => void) => void,
  ): Disposable {
    const name = 'scheduleRecursiveAbsolute';
    return this._recur(name, state, time, action, (next) => this._until(name, next));
  }

  add(time: number, duration: number): number {
    return time + duration;
  }

  toAbsoluteTime(time: number | Date): number {
    return timeOf('toAbsoluteTime', 'time', time);
  }

  toRelativeTime(duration: number): number {
    return duration;
  }

  private _until(name: string, time: number | Date): number {
    return timeOf(name, 'time', time) - this.now();
  }
}

/** Virtual time on dates. Its clock is milliseconds since 1970. */
export class HistoricalScheduler extends VirtualTimeScheduler {
  /** Work always runs in order of time. `comparer` decides whether `advanceTo` would go back, which is refused. */
  constructor(
    clock?: number | Date | null,
    readonly comparer: (a: number, b: number) => number = (a, b) => a - b,
  ) {
    super(clock ?? 0);
    checkFunction('HistoricalScheduler', 'comparer', comparer);
  }

  override advanceTo(time: number | Date): void {
    const target = timeOf('advanceTo', 'time', time);
    if (this.comparer(this.clock, target) > 0) {
      throw expected('advanceTo', 'time', `no earlier than now (${this.clock})`, target, RangeError);
    }
    super.advanceTo(Math.max(target, this.clock));
  }
}
