import { type Observable, type Scheduler, type Subscription as Lifetime } from '@weirx/core';
import { type OnNextObserver, onNextSpelling, toSubscriber } from '../chain/observer.js';
import { type Message, noteLifetime, ReactiveTest, type Subscription } from './records.js';

/** Records what it is sent. Its scheduler is also the clock of the subscriptions made with it. */
export class MockObserver<T = unknown> implements OnNextObserver<T> {
  readonly messages: Message<T>[] = [];
  /** The lifetimes of the subscriptions made with it. */
  readonly subscriptions: Subscription[] = [];
  private readonly _open = new Set<Lifetime>();
  private _used = false;

  /** Without a scheduler, every time is 0. */
  constructor(readonly scheduler?: Scheduler) {}

  /** Whether it has been subscribed or disposed of, and no subscription made with it is open. */
  get isDisposed(): boolean {
    return this._used && this._open.size === 0;
  }

  onNext(value: T): void {
    this.messages.push(ReactiveTest.onNext(this._now(), value));
  }

  onError(error: unknown): void {
    this.messages.push(ReactiveTest.onError(this._now(), error));
  }

  onCompleted(): void {
    this.messages.push(ReactiveTest.onCompleted(this._now()));
  }

  dispose(): void {
    this._used = true;
    for (const subscription of this._open) subscription.unsubscribe();
  }

  /** @internal */
  _consume(stream: Observable<T>): Lifetime {
    const subscriber = toSubscriber<T>(onNextSpelling, [this]);
    this._used = true;
    this._open.add(subscriber);
    subscriber.add(() => this._open.delete(subscriber));
    subscriber.add(noteLifetime(this.subscriptions, () => this._now()));
    stream.subscribe(subscriber, { scheduler: this.scheduler });
    return subscriber;
  }

  private _now(): number {
    return this.scheduler?.now() ?? 0;
  }
}

/** Records the time of its making, and of each `dispose`. */
export class MockDisposable {
  readonly disposes: number[];

  constructor(readonly scheduler: Scheduler) {
    this.disposes = [scheduler.now()];
  }

  dispose(): void {
    this.disposes.push(this.scheduler.now());
  }
}
