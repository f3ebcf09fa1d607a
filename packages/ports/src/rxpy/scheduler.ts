import { defaultScheduler, type Scheduler as Clock, type Unsubscribable } from '@weirx/core';
import { checkFunction } from '@weirx/core/engine';
import { immediateScheduler, queueScheduler } from '@weirx/schedulers';
import { scheduleAction, schedulePeriodically } from '../chain/scheduling.js';
import { Disposable } from './disposables.js';

type Action<S> = (scheduler: Scheduler, state: S) => unknown;

class Work extends Disposable implements Unsubscribable {
  unsubscribe(): void {
    this.dispose();
  }
}

/** RxPY's face on one of the engine's schedulers, which it also is. Times are milliseconds. */
export class Scheduler implements Clock {
  static readonly immediate: Scheduler = /* @__PURE__ */ new Scheduler(immediateScheduler);
  static readonly current_thread: Scheduler = /* @__PURE__ */ new Scheduler(queueScheduler);
  static readonly timeout: Scheduler = /* @__PURE__ */ new Scheduler(defaultScheduler);

  /** @internal */
  readonly monotonic: Clock['monotonic'];

  constructor(private readonly _clock: Clock) {
    this.monotonic = _clock.monotonic?.bind(_clock);
  }

  now(): number {
    return this._clock.now();
  }

  /** The second argument is a delay, as for any of the engine's schedulers, and not a state. */
  schedule(action: (scheduler: Scheduler) => unknown, delay = 0): Disposable & Unsubscribable {
    return this._run('schedule', delay, action, undefined);
  }

  schedule_relative<S = undefined>(delay: number, action: Action<S>, state?: S): Disposable {
    return this._run('schedule_relative', delay, action, state!);
  }

  schedule_absolute<S = undefined>(time: Date | number, action: Action<S>, state?: S): Disposable {
    return this._run('schedule_absolute', new Date(time), action, state!);
  }

  schedule_periodic<S = void>(period: number, action: (state: S) => S, state?: S): Disposable {
    return new Disposable(schedulePeriodically('schedule_periodic', this._clock, period, action, state!));
  }

  private _run<S>(name: string, due: number | Date, action: Action<S>, state: S): Work {
    checkFunction(name, 'action', action);
    return new Work(scheduleAction(name, this._clock, due, () => action(this, state)));
  }
}
