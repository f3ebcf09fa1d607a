import { CooperativeScheduler } from '@weirx/cooperative';
import { defaultScheduler, type Scheduler as Clock } from '@weirx/core';
import { checkFunction, checkNumber } from '@weirx/core/engine';
import { Subscription } from './observer.js';

/** The clock of coroutines and timed operators, unless they or their subscription are given another. */
export const scheduler: CooperativeScheduler = /* @__PURE__ */ new CooperativeScheduler();

/** Runs each action at once. A delay is not waited for: the clock jumps over it. */
export class ImmediateScheduler implements Clock {
  private _now = 0;

  static create(): ImmediateScheduler {
    return new ImmediateScheduler();
  }

  now(): number {
    return this._now;
  }

  schedule(action: () => void, delay = 0): Subscription {
    checkFunction('schedule', 'action', action);
    if (delay > 0) this._now += delay;
    action();
    return new Subscription();
  }
}

/** Runs actions on the host's timers. Times are milliseconds. */
export class TimeoutScheduler implements Clock {
  /** @internal */
  readonly monotonic: Clock['monotonic'] = defaultScheduler.monotonic?.bind(defaultScheduler);

  static create(): TimeoutScheduler {
    return new TimeoutScheduler();
  }

  now(): number {
    return defaultScheduler.now();
  }

  /** The action gets the arguments that follow the delay. */
  schedule<A extends unknown[]>(action: (...args: A) => void, delay = 0, ...args: A): Subscription {
    checkFunction('schedule', 'action', action);
    checkNumber('schedule', 'delay', delay);
    return new Subscription(defaultScheduler.schedule(() => action(...args), delay));
  }
}

export const Scheduler = {
  Cooperative: CooperativeScheduler,
  Immediate: ImmediateScheduler,
  Timeout: TimeoutScheduler,
} as const;
