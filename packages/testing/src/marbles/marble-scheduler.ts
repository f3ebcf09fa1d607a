import type { SubscriptionLike } from '@weirx/core';
import type { EventLoop } from '../host/event-loop.js';
import type { HotObservable } from '../records/test-observables.js';
import { TestScheduler } from '../records/test-scheduler.js';

/** The clock of one `marbles` test. It runs by itself, and lets promises settle after each task. */
export class MarbleScheduler extends TestScheduler {
  private readonly _flushes: (() => void)[] = [];
  private _wake: (() => void) | undefined = undefined;

  override schedule(task: () => void, delay?: number): SubscriptionLike {
    this._wake?.();
    return super.schedule(task, delay);
  }

  override scheduleAt(task: () => void, time: number): SubscriptionLike {
    this._wake?.();
    return super.scheduleAt(task, time);
  }

  /** Resolves when nothing is left to run. */
  flush(): Promise<void> {
    this._wake?.();
    return new Promise((resolve) => this._flushes.push(resolve));
  }

  /** Runs until `test` has settled and no task is left. */
  async runThrough(test: unknown, loop: EventLoop, maxTasks: number): Promise<void> {
    let outcome: { failed: boolean; error?: unknown } | undefined;
    const settle = (result: typeof outcome): void => {
      outcome = result;
      this._wake?.();
    };
    Promise.resolve(test).then(
      () => settle({ failed: false }),
      (error) => settle({ failed: true, error }),
    );
    for (let tasks = 0; ;) {
      await loop.turn();
      if (outcome?.failed) throw outcome.error;
      if (this.pending > 0) {
        if (++tasks > maxTasks) throw tooLong(maxTasks, this.now());
        this.runNext();
        continue;
      }
      this.onIdle();
      if (this._flushes.length > 0) for (const resolve of this._flushes.splice(0)) resolve();
      else if (outcome) return;
      else await new Promise<void>((resolve) => (this._wake = resolve));
    }
  }

  /** Put off until the clock starts, so that as in RxJS a `^` or `!` comes before a hot value of its frame. */
  protected override play<T>(hot: HotObservable<T>): void {
    const origin = this.now();
    this.scheduleAt(() => super.play(hot, origin), -Infinity);
  }
}

function tooLong(maxTasks: number, time: number): Error {
  return new RangeError(
    `marbles: still running after ${maxTasks} tasks, at frame ${time}; end an endless stream with a ` +
      "subscription marble, as in expectObservable(stream, '^ 1s !'), unsubscribe what the test has subscribed, " +
      'or raise maxTasks',
  );
}
