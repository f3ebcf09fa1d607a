import { defaultScheduler, type Scheduler as Clock, Subscription, type Unsubscribable } from '@weirx/core';
import { checkFunction, Trampoline } from '@weirx/core/engine';
import { immediateScheduler, queueScheduler } from '@weirx/schedulers';
import { scheduleAction, schedulePeriodically } from '../chain/scheduling.js';
import type { Recover } from '../chain/types/kind.js';
import { Disposable } from './disposables.js';

/** What it returns is disposed of with the work, if it is a disposable. */
export type Action<Self, S> = (scheduler: Self, state: S) => unknown;

/** Work that is scheduled while the queue runs has to wait, so this tells. */
function isQueueIdle(): boolean {
  let ran = false;
  queueScheduler.schedule(() => (ran = true)).unsubscribe();
  return ran;
}

/** RxJS 4's face on one of the engine's schedulers, which it also is. */
export class Scheduler implements Clock {
  static readonly immediate: Scheduler = /* @__PURE__ */ new Scheduler(immediateScheduler);
  static readonly currentThread: Scheduler & { scheduleRequired(): boolean } = /* @__PURE__ */ Object.assign(
    new Scheduler(queueScheduler),
    { scheduleRequired: isQueueIdle },
  );
  static readonly default: Scheduler = /* @__PURE__ */ new Scheduler(defaultScheduler);
  static readonly async: Scheduler = Scheduler.default;

  /** @internal */
  readonly monotonic: Clock['monotonic'];
  /** @internal */
  readonly _clock: Clock;

  constructor(clock: Clock) {
    this._clock = clock;
    this.monotonic = clock.monotonic?.bind(clock);
  }

  static isScheduler(candidate: unknown): candidate is Scheduler {
    return candidate instanceof Scheduler;
  }

  static now(): number {
    return defaultScheduler.now();
  }

  /** A negative time is none. */
  static normalize(time: number): number {
    return Math.max(0, time);
  }

  now(): number {
    return this._clock.now();
  }

  /** This scheduler, but what its work throws goes to `handler`, and on only if that returns false. */
  catch(handler: Recover<unknown>): Scheduler {
    checkFunction('catch', 'handler', handler);
    const clock = this._clock;
    const guarded = (task: () => void) => (): void => {
      try {
        task();
      } catch (error) {
        if (!handler(error)) throw error;
      }
    };
    return new Scheduler({
      now: () => clock.now(),
      monotonic: this.monotonic,
      schedule: (task, delay) => clock.schedule(guarded(task), delay),
    });
  }

  catchError(handler: Recover<unknown>): Scheduler {
    return this.catch(handler);
  }

  schedule<S>(state: S, action: Action<this, S>): Disposable;
  schedule<S>(state: S, delay: number | Date, action: Action<this, S>): Disposable;
  /** The engine's form. */
  schedule(task: () => void, delay?: number): Unsubscribable;
  schedule(first: any, ...rest: any[]): Disposable | Unsubscribable {
    if (typeof rest[0] === 'function') return this._run('schedule', first, 0, rest[0]);
    if (rest.length > 1 || typeof first !== 'function') return this._run('schedule', first, rest[0], rest[1]);
    return this._clock.schedule(first, rest[0]);
  }

  scheduleFuture<S>(state: S, due: number | Date, action: Action<this, S>): Disposable {
    return this._run('scheduleFuture', state, due, action);
  }

  schedulePeriodic<S>(state: S, period: number, action: (state: S) => S): Disposable {
    return new Disposable(schedulePeriodically('schedulePeriodic', this._clock, period, action, state));
  }

  scheduleRecursive<S>(state: S, action: (state: S, again: (state: S) => void) => void): Disposable {
    return this._recur<S, void>('scheduleRecursive', state, undefined, action, () => 0);
  }

  scheduleRecursiveFuture<S>(
    state: S,
    due: number | Date,
    action: (state: S, again: (state: S, due: number | Date) => void) => void,
  ): Disposable {
    return this._recur('scheduleRecursiveFuture', state, due, action, (next) => next);
  }

  /** @internal */
  _run<S>(name: string, state: S, due: number | Date, action: Action<this, S>): Disposable {
    checkFunction(name, 'action', action);
    return new Disposable(scheduleAction(name, this._clock, due, () => action(this, state)));
  }

  /** @internal */
  _recur<S, Time>(
    name: string,
    state: S,
    time: Time,
    action: (state: S, again: (state: S, time: Time) => void) => void,
    dueOf: (time: Time) => number | Date,
  ): Disposable {
    checkFunction(name, 'action', action);
    const rounds = new Subscription();
    const trampoline = new Trampoline();
    const again = (nextState: S, nextTime: Time): void => {
      if (rounds.closed) return;
      const round = new Subscription();
      rounds.add(round);
      const run = (): void => {
        rounds.remove(round);
        trampoline.run(() => action(nextState, again));
      };
      round.add(scheduleAction(name, this._clock, dueOf(nextTime), run));
    };
    again(state, time);
    return new Disposable(rounds);
  }
}
