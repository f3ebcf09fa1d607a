import {
  defaultScheduler,
  interval,
  type Scheduler as Clock,
  type Subscriber,
  Subscription,
  type SubscriptionLike,
} from '@weirx/core';
import { checkFunction, checkNumber, expected, givenScheduler } from '@weirx/core/engine';
import { animationFrameScheduler, asapScheduler } from '@weirx/schedulers';

export interface Scheduler {
  delay(task: () => void, milliseconds: number): SubscriptionLike;
  periodic(task: () => void, milliseconds: number): SubscriptionLike;
  frame(task: () => void): SubscriptionLike;
  /** Runs `task` at every frame. The schedulers made here have it; one of your own need not. */
  frames?(task: () => void): SubscriptionLike;
  asap(task: () => void): SubscriptionLike;
  now(): number;
}

export const frameLength = 16;

/** observable-air's face on one of the engine's schedulers, which it also is. */
export class ClockScheduler implements Scheduler, Clock {
  /** @internal */
  readonly monotonic: Clock['monotonic'];
  /** @internal */
  readonly _clock: Clock;

  /** @internal */
  constructor(clock: Clock) {
    this._clock = clock;
    this.monotonic = clock.monotonic?.bind(clock);
  }

  now(): number {
    return this._clock.now();
  }

  /** The engine's form. */
  schedule(task: () => void, delay = 0): SubscriptionLike {
    return once('schedule', this._clock, task, delay);
  }

  delay(task: () => void, milliseconds: number): SubscriptionLike {
    checkNumber('delay', 'the time', milliseconds);
    return once('delay', this._clock, task, milliseconds);
  }

  periodic(task: () => void, milliseconds: number): SubscriptionLike {
    checkFunction('periodic', 'task', task);
    checkNumber('periodic', 'the period', milliseconds);
    return interval(milliseconds, this._clock).subscribe(() => task());
  }

  frame(task: () => void): SubscriptionLike {
    const real = this._clock === defaultScheduler;
    return real
      ? once('frame', animationFrameScheduler, task)
      : once('frame', this._clock, task, frameLength);
  }

  frames(task: () => void): SubscriptionLike {
    checkFunction('frames', 'task', task);
    const work = new Subscription();
    const run = (): void => {
      work.add(this.frame(run));
      task();
    };
    work.add(this.frame(run));
    return work;
  }

  asap(task: () => void): SubscriptionLike {
    return once('asap', this._clock === defaultScheduler ? asapScheduler : this._clock, task);
  }
}

/** The result is closed once the task has run. */
function once(name: string, clock: Clock, task: () => void, delay = 0): Subscription {
  checkFunction(name, 'task', task);
  const work = new Subscription();
  const run = (): void => {
    try {
      task();
    } finally {
      work.unsubscribe();
    }
  };
  work.add(clock.schedule(run, delay));
  return work;
}

/** The host's timers, frames and microtasks. */
export function createScheduler(): Required<Scheduler> & Clock {
  return new ClockScheduler(defaultScheduler);
}

/** The engine's face on one of observable-air's schedulers. It travels with a subscription, and carries it along. */
class SchedulerClock implements Clock {
  readonly monotonic: Clock['monotonic'];

  constructor(readonly scheduler: Scheduler) {
    if (scheduler instanceof ClockScheduler) this.monotonic = scheduler.monotonic;
  }

  now(): number {
    return this.scheduler.now();
  }

  schedule(task: () => void, delay = 0): SubscriptionLike {
    return this.scheduler.delay(task, delay);
  }
}

/** The engine's scheduler for one of either kind. */
export function clockFor(name: string, scheduler: any): Clock | undefined {
  if (scheduler == null) return undefined;
  if (typeof scheduler.asap === 'function') return new SchedulerClock(scheduler);
  if (typeof scheduler.schedule === 'function') return scheduler;
  throw expected(name, 'scheduler', 'an object with delay, periodic, frame, asap and now', scheduler);
}

/** The scheduler that the subscription was given, or else a face on the engine's. */
export function schedulerOf(subscriber: Subscriber<any>): Scheduler {
  const clock = givenScheduler(subscriber) ?? defaultScheduler;
  return clock instanceof SchedulerClock ? clock.scheduler : new ClockScheduler(clock);
}
