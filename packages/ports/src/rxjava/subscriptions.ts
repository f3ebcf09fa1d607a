import { type Observable, type PublisherSubscription, toPublisher } from '@weirx/core';
import { checkSize, reportError } from '@weirx/core/engine';
import { OnNextEmitter } from '../chain/emitter.js';
import { Group } from '../chain/group.js';
import { type Cleanup, Handle, requireTeardown } from '../chain/teardown.js';

export class Subscription extends Handle {
  unsubscribe(): void {
    this._subscription.unsubscribe();
  }

  isUnsubscribed(): boolean {
    return this._subscription.closed;
  }
}

export class CompositeSubscription extends Subscription {
  private readonly _group = new Group(this._subscription);

  constructor(...subscriptions: Cleanup[]) {
    super();
    this.addAll(...subscriptions);
  }

  add(subscription: Cleanup): void {
    this._group.add('add', subscription);
  }

  addAll(...subscriptions: Cleanup[]): void {
    for (const subscription of subscriptions) this._group.add('addAll', subscription);
  }

  remove(subscription: Cleanup): void {
    this._group.remove(subscription);
  }

  clear(): void {
    this._group.clear();
  }

  hasSubscriptions(): boolean {
    return this._group.size > 0;
  }
}

export const Subscriptions = {
  create: (action: () => void): Subscription => new Subscription(requireTeardown('create', action)),
  empty: (): Subscription => new Subscription(),
  unsubscribed: (): Subscription => {
    const subscription = new Subscription();
    subscription.unsubscribe();
    return subscription;
  },
  from: (...subscriptions: Cleanup[]): CompositeSubscription => new CompositeSubscription(...subscriptions),
};

/** What `Observable.create` hands to its function. */
export class Emitter<T> extends OnNextEmitter<T> {
  private _resource: Subscription | undefined = undefined;

  /** Like `add`, but it unsubscribes the one that was set before. */
  setSubscription(subscription: Cleanup): void {
    this._replace('setSubscription', subscription);
  }

  setCancellation(cancel: () => void): void {
    this._replace('setCancellation', cancel);
  }

  private _replace(name: string, cleanup: Cleanup): void {
    const previous = this._resource;
    this.add((this._resource = new Subscription(requireTeardown(name, cleanup))));
    previous?.unsubscribe();
  }

  unsubscribe(): void {
    this._subscriber.unsubscribe();
  }

  isUnsubscribed(): boolean {
    return this.closed;
  }
}

/** An observer to subclass. If its `onStart` calls `request`, it gets only as many values as it asks for. */
export class Subscriber<T> extends Subscription {
  private _upstream: PublisherSubscription | undefined = undefined;
  private _wantedAtStart: number | undefined = undefined;

  onStart(): void {}

  onNext(_value: T): void {}

  onError(error: unknown): void {
    reportError(error);
  }

  onCompleted(): void {}

  add(subscription: Cleanup): void {
    this._subscription.add(requireTeardown('add', subscription));
  }

  request(count: number): void {
    if (count !== 0) checkSize('request', 'a count other than 0', count);
    if (!this._upstream) this._wantedAtStart = (this._wantedAtStart ?? 0) + count;
    else if (count > 0) this._upstream.request(count);
  }

  /** @internal */
  _consume(stream: Observable<T>): this {
    const end = (signal: () => void): void => {
      try {
        signal();
      } finally {
        this.unsubscribe();
      }
    };
    this.onStart();
    toPublisher(stream).subscribe({
      onSubscribe: (upstream) => {
        this._upstream = upstream;
        this.add(upstream);
        this.request(this._wantedAtStart ?? Infinity);
      },
      onNext: (value) => {
        try {
          this.onNext(value);
        } catch (error) {
          end(() => this.onError(error));
        }
      },
      onError: (error) => end(() => this.onError(error)),
      onComplete: () => end(() => this.onCompleted()),
    });
    return this;
  }
}
