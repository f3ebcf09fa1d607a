/** A Reactive Streams subscription. */
export interface PublisherSubscription {
  /** Asks for `count` more values: a positive integer, or `Infinity`. */
  request(count: number): void;
  cancel(): void;
}

/** A Reactive Streams subscriber. */
export interface PublisherSubscriber<T> {
  onSubscribe(subscription: PublisherSubscription): void;
  onNext?(value: T): void;
  onError?(error: any): void;
  onComplete?(): void;
}

/** A Reactive Streams publisher. */
export interface Publisher<T> {
  subscribe(subscriber: PublisherSubscriber<T>): void;
}
