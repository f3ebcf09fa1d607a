import type { ObservableInput, Scheduler, Subscription } from '@weirx/core';
import { expected, toStream } from '@weirx/core/engine';
import { badDuration, checkCoroutine, type CoroutineInput, isDuration } from './coroutine.js';
import type { Action } from './task.js';
import { Timeline } from './timeline.js';

export interface UpdateOptions {
  /** Real milliseconds after which no further task starts. The rest run first in the next update. */
  budget?: number;
}

/** Keeps a generator that yields the wrong thing from passing for a plain function. */
type NoGenerator<R> = [R] extends [never]
  ? unknown
  : 0 extends 1 & R
    ? unknown
    : [R] extends [Generator<any, any, any> | AsyncGenerator<any, any, any>]
      ? never
      : unknown;

/** Runs functions and coroutines on a clock that moves only when `update` is called. */
export class CooperativeScheduler implements Scheduler {
  /** @internal */
  readonly _timeline: Timeline;

  constructor(currentTime = 0) {
    if (!Number.isFinite(currentTime)) {
      const errorClass = typeof currentTime === 'number' ? RangeError : TypeError;
      throw expected('CooperativeScheduler', 'currentTime', 'a finite number', currentTime, errorClass);
    }
    this._timeline = new Timeline(this, currentTime);
  }

  static create(currentTime = 0): CooperativeScheduler {
    return new CooperativeScheduler(currentTime);
  }

  /** Inside a task, the time at which it was due; otherwise the end of the last update. */
  now(): number {
    return this._timeline.now();
  }

  /** False while anything sleeps or waits. */
  isEmpty(): boolean {
    return this._timeline.size === 0;
  }

  /**
   * Starts a function, a generator, or a function that returns one, after `delay`; with none, in the next
   * update. Unsubscribing cancels it and runs its `finally` blocks, children first.
   */
  schedule(coroutine: CoroutineInput, delay?: number): Subscription;
  schedule<R>(task: (() => R) & NoGenerator<R>, delay?: number): Subscription;
  schedule(action: Action, delay = 0): Subscription {
    checkCoroutine('schedule', 'action', action);
    if (!isDuration(delay)) throw badDuration('schedule', 'delay', delay);
    return this._timeline.schedule(action, delay);
  }

  /**
   * Moves the clock on by `delta`, and runs what falls due: earliest first, ties in order of scheduling. If a task
   * throws, the others still run, and then its error is thrown; those of several, as an `AggregateError`.
   */
  update(delta = 0, options?: UpdateOptions): void {
    if (this._timeline.updating) {
      throw new Error('update: cannot be called inside an update; yield to wait for the next one');
    }
    if (!isDuration(delta) || delta === Infinity)
      throw badDuration('update', 'delta', delta, 'a finite number');
    const errors = this._timeline.advance(delta, budgetOf('update', options));
    if (errors.length === 1) throw errors[0];
    if (errors.length > 1) throw new AggregateError(errors, `update: tasks threw ${errors.length} errors`);
  }

  /** Calls `update` with each delta of `frames`. What an update throws is reported, and the frames go on. */
  drive(frames: ObservableInput<number>, options?: UpdateOptions): Subscription {
    budgetOf('drive', options);
    return toStream(frames, 'drive', 'frames').subscribe((delta) => this.update(delta, options));
  }
}

function budgetOf(name: string, options: UpdateOptions | undefined): number {
  const budget = options?.budget ?? Infinity;
  if (!isDuration(budget)) throw badDuration(name, 'budget', budget);
  return budget;
}
