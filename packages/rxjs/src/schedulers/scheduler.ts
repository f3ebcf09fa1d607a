import * as core from '@weirx/core';
import { callable } from '../classes/callable.js';
import type * as declared from '../declared/schedulers.js';
import type { Subscription } from '../declared/subscriber.js';
import type { SchedulerAction, SchedulerLike } from '../types.js';
import { host } from './host.js';

export type Work<T> = (this: SchedulerAction<T>, state?: T) => void;

const NativeSubscription: new () => Subscription = core.Subscription;

/** A piece of work on a scheduler, which can be scheduled again and cancelled. */
export class Action<T> extends NativeSubscription {
  constructor(_scheduler: Scheduler, _work: Work<T>) {
    super();
  }

  schedule(_state?: T, _delay?: number): Subscription {
    return this;
  }
}

export type ActionClass = new (scheduler: any, work: Work<any>) => Action<any>;

/** A clock and a kind of action. When work runs is up to the action. */
class Scheduler implements SchedulerLike {
  /** The clock of a scheduler that is given none. */
  declare static now: () => number;

  now: () => number;

  constructor(
    private readonly schedulerActionCtor: ActionClass,
    now: () => number = CallableScheduler.now,
  ) {
    this.now = now;
  }

  /** Runs `work` after `delay`, with `state` as its argument and its action as `this`. */
  schedule<T>(work: Work<T>, delay = 0, state?: T): Subscription {
    return new this.schedulerActionCtor(this, work).schedule(state, delay);
  }
}

const CallableScheduler: typeof declared.Scheduler = /* @__PURE__ */ callable(Scheduler, {
  named: (construct) =>
    function Scheduler(...args) {
      return construct(this, new.target, args);
    },
  statics: { now: (): number => host.now() },
});

// Consoles and linters go by the name that a class has in the source.
export { Scheduler as ActionScheduler, CallableScheduler as Scheduler };
