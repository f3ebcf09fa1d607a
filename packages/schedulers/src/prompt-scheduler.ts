import { defaultScheduler, type Scheduler, type Unsubscribable } from '@weirx/core';
import { checkFunction, checkNumber } from '@weirx/core/engine';

/** A scheduler with its own way to run work that has no delay. The clock and all delays are its `timers`'. */
export abstract class PromptScheduler implements Scheduler {
  readonly monotonic: (() => number) | undefined;

  constructor(private readonly _timers: Scheduler = defaultScheduler) {
    this.monotonic = _timers.monotonic && (() => _timers.monotonic!());
  }

  now(): number {
    return this._timers.now();
  }

  schedule(task: () => void, delay = 0): Unsubscribable {
    checkFunction('schedule', 'task', task);
    checkNumber('schedule', 'delay', delay);
    return delay > 0 ? this._timers.schedule(() => this._runDelayed(task), delay) : this._enqueue(task);
  }

  protected abstract _enqueue(task: () => void): Unsubscribable;

  protected _runDelayed(task: () => void): void {
    task();
  }
}
