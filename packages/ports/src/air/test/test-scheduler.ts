import type { ObservableNotification, SubscriptionLike, Unsubscribable } from '@weirx/core';
import { checkFunction, checkNumber, checkPositive, expected } from '@weirx/core/engine';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import type { NextObserver } from '../../chain/observer.js';
import { cold, hot, type Script } from '../../chain/script.js';
import type { Item, Source } from '../../chain/types/kind.js';
import { Observable, streamOf } from '../observable.js';
import { ClockScheduler, frameLength } from '../scheduler.js';
import { EVENT, type Event, type SubscriptionEvent } from './events.js';
import { marble, toMarble } from './marble.js';

export interface TestObserver<T> extends NextObserver<T> {
  readonly results: Event<T>[];
  /** Its results as a marble. */
  toString(): string;
}

export interface TestObservable<T> extends Observable<T> {
  readonly subscriptions: SubscriptionEvent[];
  /** Its subscriptions as a marble. */
  toString(): string;
}

type Events<T> = (Event<T> | readonly Event<T>[])[];

function notificationOf<T>(name: string, event: Event<T>): ObservableNotification<T> {
  if (event?.type === 'NEXT') return { kind: 'N', value: event.value };
  if (event?.type === 'ERROR') return { kind: 'E', error: event.value };
  if (event?.type === 'COMPLETE') return { kind: 'C' };
  throw expected(name, 'each event', 'made by EVENT or marble', event);
}

function printingAs<O extends object>(events: readonly (Event | SubscriptionEvent)[], owner: O): O {
  return Object.defineProperty(owner, 'toString', { value: () => toMarble(events) });
}

/** Virtual time, in which `asap` takes one millisecond. */
export class TestScheduler extends ClockScheduler {
  /** @internal */
  declare readonly _clock: VirtualTimeScheduler;

  constructor(private readonly _frameLength: number = frameLength) {
    super(new VirtualTimeScheduler());
    checkPositive('createTestScheduler', 'the frame length', _frameLength);
  }

  /** How many tasks wait. */
  get length(): number {
    return this._clock.pending;
  }

  /** The time counts from `since`, which is now unless given. */
  override delay(task: () => void, milliseconds: number, since?: number): SubscriptionLike {
    if (since === undefined) return super.delay(task, milliseconds);
    checkNumber('delay', 'the time', milliseconds);
    checkNumber('delay', 'since', since);
    return super.delay(task, Math.max(0, since + milliseconds - this.now()));
  }

  override asap(task: () => void): SubscriptionLike {
    checkFunction('asap', 'task', task);
    return this.delay(task, 1);
  }

  override frame(task: () => void): SubscriptionLike {
    checkFunction('frame', 'task', task);
    return this.delay(task, this._frameLength);
  }

  tick(): void {
    this.advanceBy(1);
  }

  advanceBy(duration: number): void {
    this._clock.advanceBy(duration);
  }

  advanceTo(time: number): void {
    this._clock.advanceTo(time);
  }

  /** Its times are the clock's. */
  Hot(text: string): TestObservable<string>;
  Hot<T>(...events: Events<T>): TestObservable<T>;
  Hot(...events: [string] | Events<unknown>): TestObservable<unknown> {
    return this._scripted('Hot', hot, events);
  }

  /** Its times count from each subscription. */
  Cold(text: string): TestObservable<string>;
  Cold<T>(...events: Events<T>): TestObservable<T>;
  Cold(...events: [string] | Events<unknown>): TestObservable<unknown> {
    return this._scripted('Cold', cold, events);
  }

  Observer<T = unknown>(): TestObserver<T> {
    const results: Event<T>[] = [];
    return printingAs<TestObserver<T>>(results, {
      results,
      next: (value) => results.push(EVENT.next(this.now(), value)),
      error: (error) => results.push(EVENT.error(this.now(), error)),
      complete: () => results.push(EVENT.complete(this.now())),
    });
  }

  /** Schedules each task for its time on the clock. */
  timeline(tasks: readonly (readonly [time: number, task: () => void])[]): void {
    for (const [time, task] of tasks) {
      checkFunction('timeline', 'each task', task);
      this._clock.scheduleAt(task, time);
    }
  }

  /** Makes a stream and subscribes at `from`, and runs the clock until it unsubscribes at `until`. */
  start<S extends Source>(make: () => S, from = 200, until = 2000): TestObserver<Item<S>> {
    const observer = this._observe('start', make, from, until);
    this.advanceTo(Math.max(until, this.now()));
    return observer;
  }

  /** `start`, but it leaves the clock where it is. */
  subscribeTo<S extends Source>(make: () => S, from = 200, until = 2000): TestObserver<Item<S>> {
    return this._observe('subscribeTo', make, from, until);
  }

  /** `start`, for a function that subscribes by itself. */
  startSubscription(subscribe: () => Unsubscribable, from = 200, until = 2000): void {
    checkFunction('startSubscription', 'subscribe', subscribe);
    this._hold('startSubscription', subscribe, from, until);
    this.advanceTo(Math.max(until, this.now()));
  }

  private _observe(name: string, make: () => Source, from: number, until: number): TestObserver<any> {
    checkFunction(name, 'make', make);
    const observer = this.Observer();
    const subscribe = (): Unsubscribable =>
      new Observable(streamOf(name, make(), "make's result")).subscribe(observer, this);
    this._hold(name, subscribe, from, until);
    return observer;
  }

  private _hold(name: string, subscribe: () => Unsubscribable, from: number, until: number): void {
    checkNumber(name, 'from', from);
    checkNumber(name, 'until', until);
    let subscription: Unsubscribable | undefined;
    this.timeline([
      [from, () => (subscription = subscribe())],
      [until, () => subscription?.unsubscribe()],
    ]);
  }

  private _scripted(
    name: string,
    play: typeof hot,
    given: [string] | Events<unknown>,
  ): TestObservable<unknown> {
    const events = typeof given[0] === 'string' ? marble(given[0]) : (given as Events<unknown>).flat();
    const script: Script<unknown> = events.map((event) => [event?.time, notificationOf(name, event)]);
    const subscriptions: SubscriptionEvent[] = [];
    const stream = play(this._clock, script, () => {
      subscriptions.push(EVENT.start(this.now()));
      return () => subscriptions.push(EVENT.end(this.now()));
    });
    return printingAs(subscriptions, Object.assign(new Observable(stream), { subscriptions }));
  }
}

export function createTestScheduler(frameLength?: number): TestScheduler {
  return new TestScheduler(frameLength);
}
