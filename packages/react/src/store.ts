import { type Observable, type ObservableInput, Subscriber } from '@weirx/core';
import { expected, none, type None, toStream } from '@weirx/core/engine';

/** A state, or anything else that `from` turns into a stream. */
export type Source<T> = ObservableInput<T> & object;

const stores = /* @__PURE__ */ new WeakMap<object, Store<any>>();

/** All components that read a source share one store, so they cannot show different values of it. */
export function storeOf<T>(source: Source<T>, hook: string): Store<T> {
  let store = stores.get(source);
  if (!store) {
    if (typeof source !== 'object') throw expected(hook, 'source', 'a state or a stream', source);
    const stream = toStream(source, hook, 'source');
    stores.set(source, (store = new Store(stream, 'value' in source ? (source as { value: T }) : null)));
  }
  return store;
}

/** The latest of a source. It is subscribed while it has listeners, and forgets all when the last one leaves. */
export class Store<T> {
  latest: T | None = none;
  failure: { error: unknown } | null = null;
  isComplete = false;
  private _subscriber: Subscriber<T> | null = null;
  private readonly _listeners = new Set<() => void>();

  /** `state` is the source itself if it has a current value, as a state or a `BehaviorSubject` does. */
  constructor(
    private readonly _stream: Observable<T>,
    readonly state: { readonly value: T } | null,
  ) {}

  get hasListeners(): boolean {
    return this._listeners.size > 0;
  }

  /** Throws the source's error. */
  readonly read = (): T | None => {
    if (this.state) return this.state.value;
    if (this.failure) throw this.failure.error;
    return this.latest;
  };

  /** `shown` is what the listener has rendered, which the store may have forgotten since. */
  listen(listener: () => void, shown: T | None = none): () => void {
    if (this._listeners.add(listener).size === 1) {
      this.latest = shown;
      this.subscribe();
    }
    return () => {
      if (this._listeners.delete(listener) && !this.hasListeners) this._forget();
    };
  }

  subscribe(): void {
    this.failure = null;
    this._subscriber = new Subscriber<T>({
      next: (value) => {
        this.latest = value;
        this._notify();
      },
      error: (error) => {
        this.failure = { error };
        this._notify();
      },
      complete: () => {
        this.isComplete = true;
        this._notify();
      },
    });
    this._stream.subscribe(this._subscriber);
  }

  private _notify(): void {
    for (const listener of this._listeners) listener();
  }

  private _forget(): void {
    const subscriber = this._subscriber!;
    this._subscriber = this.failure = null;
    this.latest = none;
    this.isComplete = false;
    subscriber.unsubscribe();
  }
}
