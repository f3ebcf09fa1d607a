/* oxlint-disable typescript/no-unsafe-declaration-merging -- `pipe` is declared by an interface, and assigned below */
import { hooks } from '../protocol/hooks.js';
import { leaveAtOnce } from '../protocol/leaving.js';
import { Outcome } from '../protocol/outcome.js';
import {
  adopt,
  applyOptions,
  type Listener,
  type SubscribeOptions,
  Subscriber,
} from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import type { Observer, Subscribable, TeardownLogic, UnaryFunction } from '../protocol/types.js';
import { iterate } from './async-iterator.js';
import { dropping } from './dropping.js';
import { inputsKey, itemsKey, type hotKey } from './hidden-keys.js';
import type { Hotness } from './hot.js';
import { interopKey, keepInteropCurrent, offerInterop } from './interop.js';
import type { Pipeable } from './pipe-signatures.js';
import type { Inputs } from './upstream.js';

/** What `lift` takes: it connects a subscriber to the stream that was lifted. */
export interface LiftedOperator<R = any> {
  call(subscriber: Subscriber<R>, source: any): TeardownLogic;
  /** @internal The streams that it subscribes to besides its source. */
  readonly [inputsKey]?: readonly unknown[];
}

/**
 * A caller gets a disposable iterator, and a subclass may return a plain one. To compare an override with overloads,
 * TypeScript erases their type parameters to `any`.
 */
type DisposableForCallers<Erased> = 0 extends 1 & Erased ? unknown : AsyncDisposable;

export interface Observable<T> extends Pipeable<T> {}

/** A stream of values over time. It does nothing until subscribed, and starts afresh for each subscriber. */
export class Observable<T> implements Subscribable<T>, AsyncIterable<T> {
  /** The stream that this one was lifted from. For subclasses and RxJS's operators. */
  declare source: Observable<any> | undefined;
  /** The operator that this one was lifted with. For subclasses and RxJS's operators. */
  declare operator: LiftedOperator | undefined;
  /** @internal */
  declare _producer: ((subscriber: Subscriber<any>) => TeardownLogic) | undefined;
  /** @internal An array source's values or a range's bounds, kept here so that `of(x)` needs no closure. */
  declare [itemsKey]: ArrayLike<T> | undefined;
  /** @internal The streams that it is made of, where those are not just its `source`. */
  declare [inputsKey]: Inputs | undefined;
  /** @internal Only a stream that may be hot, and is no subject, has it. */
  declare [hotKey]?: Hotness;

  /** `producer` runs for each subscriber, and may return a teardown. If it throws, that is the stream's error. */
  constructor(producer?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic) {
    // Plain streams keep one shape. A subclass gets only what it uses: V8 is slow to store at a site that sees many classes.
    if (new.target === Observable) {
      this.source = this.operator = undefined;
      this._producer = producer;
      this[itemsKey] = this[inputsKey] = undefined;
    } else if (producer) this._producer = producer;
    hooks.tracer?.created(this);
    keepInteropCurrent();
  }

  /** Derives a stream from this one. Every operator calls it, so a subclass can override it to keep its class. */
  lift<R>(operator?: LiftedOperator<R>): Observable<R> {
    const lifted = new Observable<R>();
    lifted.source = this;
    lifted.operator = operator;
    return lifted;
  }

  /** Starts the stream. A `Subscriber` is used as it is. */
  subscribe(
    observerOrNext?: Partial<Observer<T>> | ((value: T) => void),
    options?: SubscribeOptions,
  ): Subscription;
  subscribe(
    next?: ((value: T) => void) | null,
    error?: ((error: any) => void) | null,
    complete?: (() => void) | null,
  ): Subscription;
  subscribe(target?: any, second?: any, complete?: any): Subscription {
    // Operators come this way, so it is kept small enough for V8 to inline.
    if (second || hooks.around || hooks.tracer || !(target instanceof Subscriber))
      return consume(this, target, second, complete);
    this._start(target);
    return target;
  }

  /**
   * Calls `next` with each value. Resolves on completion; rejects, and unsubscribes, if `next` throws. Either way it
   * waits for pending cleanup. Aborting the `signal` unsubscribes, and rejects at once with its reason.
   *
   * It does not wait for a promise that `next` returns, nor see it fail: for that, use `for await` or `mapAsync`.
   */
  forEach(
    next: (value: T) => void,
    options?: { signal?: AbortSignal } | PromiseConstructorLike,
  ): Promise<void> {
    const signal = (options as { signal?: AbortSignal } | undefined)?.signal;
    return new (typeof options === 'function' ? options : (hooks.Promise ?? Promise))<void>(
      (resolve, reject) => {
        const outcome = new Outcome();
        const settle = (): void => {
          signal?.removeEventListener('abort', abort);
          if (outcome.failure) reject(outcome.failure.error);
          else resolve();
        };
        const abort = (): void => {
          outcome.failure ??= { error: signal!.reason };
          settle();
          leaveAtOnce(consumer);
        };
        const complete = (): void => outcome.settle(consumer, settle);
        const error = (reason: unknown): void => {
          outcome.failure = { error: reason };
          complete();
        };
        const listener: Listener<never> = { error, complete, cleanupFailed: outcome.cleanupFailed };
        const consumer = new Subscriber<never>(listener);
        if (signal?.aborted) {
          dropping.closeUnread?.(this);
          return abort();
        }
        signal?.addEventListener('abort', abort);
        consumer.listen(this, next);
      },
    ) as Promise<void>;
  }

  /** @deprecated Use `lastValueFrom`, which tells an empty stream from one that ends on `undefined`. */
  toPromise(promiseClass?: PromiseConstructorLike): Promise<T | undefined> {
    return new (promiseClass ?? hooks.Promise ?? Promise)<T | undefined>((resolve, reject) => {
      let last: T | undefined;
      this.subscribe(
        (value) => (last = value),
        reject,
        () => resolve(last),
      );
    }) as Promise<T | undefined>;
  }

  /** `for await` asks for one value at a time, so a source that can wait produces nothing ahead of the loop. */
  [Symbol.asyncIterator]<Erased>(): AsyncIterableIterator<T> & DisposableForCallers<Erased>;
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(this);
  }

  /** @internal */
  [interopKey as typeof Symbol.species](): this {
    return this;
  }

  /** Connects a subscriber to the producer. A subclass with no producer function overrides this. */
  protected _subscribe(subscriber: Subscriber<any>): TeardownLogic {
    return this._producer ? this._producer(subscriber) : this.source?.subscribe(subscriber);
  }

  /** Runs the operator or the producer for a new subscriber. */
  protected _start(subscriber: Subscriber<any>): void {
    const operator = this.operator;
    let teardown: TeardownLogic = undefined;
    try {
      teardown = operator ? operator.call(subscriber, this.source) : this._subscribe(subscriber);
    } catch (error) {
      subscriber.error(error);
    }
    if (teardown) subscriber.add(teardown);
  }
}

offerInterop(Observable.prototype);

Observable.prototype.pipe = function (this: unknown, ...operators: UnaryFunction<any, any>[]): any {
  return operators.reduce((stream, apply) => apply(stream), this);
};

/** `subscribe`, in all its forms. */
function consume<T>(source: Observable<T>, target: any, second: any, complete: any): Subscription {
  const options: SubscribeOptions | null = typeof second === 'object' ? second : null;
  let subscriber: Subscriber<T>;
  let foreign = false;
  if (target instanceof Subscriber) subscriber = options ? target.branch() : target;
  else if (!target || typeof target === 'function') {
    const error = options ? undefined : second;
    // With only `next`, the commonest case, no observer need be allocated.
    subscriber = new Subscriber((error || complete || hooks.consumer) && { next: target, error, complete });
    subscriber._onNext = target || undefined;
  } else {
    foreign = isSubscriber(target);
    subscriber = foreign ? adopt(target) : new Subscriber(target);
  }
  if (options) applyOptions(subscriber, options);
  if (options?.signal?.aborted) dropping.closeUnread?.(source);
  else if (hooks.tracer) hooks.tracer.subscribe(source, subscriber, start);
  else start(source, subscriber);
  return foreign ? target : subscriber;
}

function start<T>(source: Observable<T>, subscriber: Subscriber<T>): void {
  if (hooks.around) hooks.around(source['_start'].bind(source, subscriber));
  else source['_start'](subscriber);
}

function isSubscriber(candidate: any): boolean {
  return (
    candidate.closed !== undefined &&
    ['add', 'remove', 'unsubscribe', 'next', 'error', 'complete'].every(
      (name) => typeof candidate[name] === 'function',
    )
  );
}
