import { defaultScheduler, type Scheduler, type Unsubscribable } from '@weirx/core';
import { asFallback, expected } from '@weirx/core/engine';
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

export const Schedulers = {
  computation: eventLoop,
  io: eventLoop,
  newThread: eventLoop,
  immediate: (): Scheduler => immediateScheduler,
  trampoline: (): Scheduler => queueScheduler,
  test: (): TestScheduler => new TestScheduler(),
};
