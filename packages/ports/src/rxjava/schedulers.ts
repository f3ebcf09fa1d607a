import { defaultScheduler, type Scheduler, Subscription, type Unsubscribable } from '@weirx/core';
import { asFallback, expected, steadyNow } from '@weirx/core/engine';
import { immediateScheduler, queueScheduler, VirtualTimeScheduler } from '@weirx/schedulers';
import { type TimeUnit, toMillis } from './time-unit.js';

/** A clock that moves only when told to. */
export class TestScheduler implements Scheduler {
  private readonly _clock = new VirtualTimeScheduler();

  /** In milliseconds. */
  now(): number {
    return this._clock.now();
  }

  schedule(task: () => void, delay?: number): Unsubscribable {
    return this._clock.schedule(task, delay);
  }

  advanceTimeBy(duration: number, unit: TimeUnit): void {
    this._advance('advanceTimeBy', this.now() + toMillis('advanceTimeBy', duration, unit));
  }

  advanceTimeTo(time: number, unit: TimeUnit): void {
    this._advance('advanceTimeTo', toMillis('advanceTimeTo', time, unit));
  }

  /** Runs what is due now. */
  triggerActions(): void {
    this._clock.advanceBy(0);
  }

  private _advance(name: string, time: number): void {
    if (time < this.now() || time === Infinity)
      throw expected(name, 'the new time', `finite, and from ${this.now()} ms on`, time, RangeError);
    this._clock.advanceTo(time);
  }
}

/** There is one thread, so every pool is the event loop. A subscription's own scheduler takes its place. */
const eventLoop = (): Scheduler => asFallback(defaultScheduler);

/** `java.util.concurrent.Executor`, or its one method. */
type Executor = { execute(task: () => void): unknown } | ((task: () => void) => unknown);

function runningOn(executor: Executor): Scheduler {
  const execute = typeof executor === 'function' ? executor : executor?.execute?.bind(executor);
  if (!execute) throw expected('from', 'executor', 'a function or an object with execute', executor);
  return {
    now: () => defaultScheduler.now(),
    monotonic: () => steadyNow(defaultScheduler),
    schedule(task, delay = 0) {
      const work = new Subscription();
      const submit = (): unknown => execute(() => work.closed || task());
      if (delay > 0) work.add(defaultScheduler.schedule(submit, delay));
      else submit();
      return work;
    },
  };
}

export const Schedulers = {
  computation: eventLoop,
  io: eventLoop,
  newThread: eventLoop,
  immediate: (): Scheduler => immediateScheduler,
  trampoline: (): Scheduler => queueScheduler,
  /** Hands each task to `executor` when it is due. */
  from: runningOn,
  test: (): TestScheduler => new TestScheduler(),
};
