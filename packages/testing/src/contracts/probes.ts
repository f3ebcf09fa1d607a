import { Observable, type Scheduler, type Subscriber, type TeardownLogic } from '@weirx/core';
import { Broadcast } from '@weirx/core/engine';
import type { Trial } from './trial.js';

/** Stands for "endless": an operator that takes this many would have taken any number. */
export const endless = 10_000;

/** Counts from 1 synchronously, waiting when paused, and completes at `length`. An endless one just falls silent. */
export class Counter extends Observable<number> {
  /** Over all subscriptions. */
  pulled = 0;
  /** Called before each value. */
  onPull: (() => void) | undefined = undefined;

  constructor(private readonly _length = Infinity) {
    super();
  }

  protected override _subscribe(subscriber: Subscriber<number>, from = 1): void {
    for (let value = from; value <= this._length; value++) {
      if (subscriber.closed || this.pulled === endless) return;
      if (subscriber.paused) return void subscriber.whenReady(() => this._subscribe(subscriber, value));
      this.pulled++;
      this.onPull?.();
      subscriber.next(value);
    }
    subscriber.complete();
  }
}

export type Ending = 'completion' | 'an error' | 'unsubscription';

export const endings: readonly Ending[] = ['completion', 'an error', 'unsubscription'];

/** A hot source that a contract feeds. */
export class Feed extends Broadcast<number> {
  /** Called with each new subscriber. */
  onSubscriber: ((subscriber: Subscriber<number>) => void) | undefined = undefined;
  private _sent = 0;

  constructor(private readonly _wrap = (value: number): number => value) {
    super();
  }

  send(): void {
    this.next(this._wrap(++this._sent));
  }

  end(ending: Ending, trial: Trial): void {
    if (ending === 'completion') this.complete();
    else if (ending === 'an error') this.error('the source failed');
    else trial.consumer.unsubscribe();
  }

  /** Plans eight values, in bursts and far apart so that timed operators see both, and an ending on the last's heels. */
  plan(trial: Trial, ending: Ending): void {
    const scheduler: Scheduler = trial.scheduler;
    for (const time of [1, 2, 2, 15, 40, 41, 150, 200])
      trial.consumer.add(scheduler.schedule(() => this.send(), time));
    trial.consumer.add(scheduler.schedule(() => this.end(ending, trial), 200));
  }

  protected override _subscribe(subscriber: Subscriber<number>): TeardownLogic {
    this.onSubscriber?.(subscriber);
    return super._subscribe(subscriber);
  }
}

/** Feeds the operator the planned values, and sees the trial to its end. */
export async function feedThrough(feed: Feed, trial: Trial, ending: Ending): Promise<void> {
  await trial.subscribe();
  feed.plan(trial, ending);
  await trial.run();
  await trial.end();
}
