import { Subscription } from '@weirx/core';
import { callable } from '../classes/callable.js';
import type { SchedulerAction, SchedulerLike } from '../types.js';
import { host } from './host.js';

export type Work<T> = (this: SchedulerAction<T>, state?: T) => void;

/** A piece of work on a scheduler, which can be scheduled again and cancelled. */
export class Action<T> extends Subscription {
  constructor(_scheduler: ActionScheduler, _work: Work<T>) {
    super();
  }

  schedule(_state?: T, _delay?: number): Subscription {
    return this;
  }
}

export type ActionClass = new (scheduler: any, work: Work<any>) => Action<any>;

/** A clock and a kind of action. When work runs is up to the action. */
export class ActionScheduler implements SchedulerLike {
  /** The clock of a scheduler that is given none. */
  declare static now: () => number;

  now: () => number;

  constructor(
    private readonly schedulerActionCtor: ActionClass,
    now: () => number = Scheduler.now,
  ) {
    this.now = now;
  }

  /** Runs `work` after `delay`, with `state` as its argument and its action as `this`. */
  schedule<T>(work: Work<T>, delay = 0, state?: T): Subscription {
    return new this.schedulerActionCtor(this, work).schedule(state, delay);
  }
}

/** @deprecated Implement `SchedulerLike`. */
export type Scheduler = ActionScheduler;
/** @deprecated Implement `SchedulerLike`. */
export const Scheduler: typeof ActionScheduler = /* @__PURE__ */ callable(ActionScheduler, {
  name: 'Scheduler',
  statics: { now: (): number => host.now() },
});
