import type { Observable } from '../observable/observable.js';

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

export interface Observer<T> {
  next: (value: T) => void;
  error: (error: any) => void;
  complete: () => void;
}

export interface Unsubscribable {
  unsubscribe(): void;
}

export interface SubscriptionLike extends Unsubscribable {
  readonly closed: boolean;
}

export type TeardownLogic = Unsubscribable | (() => void) | void;

export interface Subscribable<T> {
  subscribe(observer: Partial<Observer<T>>): Unsubscribable;
}

export interface SubjectLike<T> extends Observer<T>, Subscribable<T> {}

export interface UnaryFunction<T, R> {
  (source: T): R;
}

export interface OperatorFunction<T, R> extends UnaryFunction<Observable<T>, Observable<R>> {}

export interface MonoTypeOperatorFunction<T> extends OperatorFunction<T, T> {}

/** What `pipe` takes: a function from a stream of `T` to a stream of `R`. */
export type Operator<T, R = T> = OperatorFunction<T, R>;

export interface InteropObservable<T> {
  [Symbol.observable]: () => Subscribable<T>;
}

/** RxJS's or the browser's observable. Their `subscribe` is overloaded, so `T` is read off `forEach`. */
export interface ForeignObservable<T> {
  subscribe(observer: any): unknown;
  forEach(next: (value: T) => void, ...rest: any[]): unknown;
}

/** A store of Svelte's or of nanostores'. It returns the function that unsubscribes. */
export interface StoreLike<T> {
  subscribe(run: (value: T) => void): () => void;
}

export interface ReadableStreamLike<T> {
  getReader(): {
    read(): PromiseLike<{ done: false; value: T } | { done: true; value?: unknown }>;
    releaseLock(): void;
  };
}

/** Anything that `from` turns into a stream. */
export type ObservableInput<T> =
  | Observable<T>
  | InteropObservable<T>
  | AsyncIterable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | ReadableStream<T>
  | ReadableStreamLike<T>
  | ForeignObservable<T>
  | StoreLike<T>;

/** A file, a socket or an HTTP message. Node declares their chunks as `any`, though they are never in object mode. */
export type NodeByteStream = AsyncIterable<any> &
  ({ bytesRead: number } | { httpVersion: string }) & { setEncoding: unknown };

/** `Buffer`, where Node's types are loaded. */
export type NodeBytes = typeof globalThis extends { Buffer: { isBuffer(value: any): value is infer B } }
  ? B
  : Uint8Array;

/** Bytes or, if the stream has an encoding, text. No type tells which, so code may take it for either, and for nothing else. */
export type NodeChunk = NodeBytes & string;

export type ObservedValueOf<O> = O extends NodeByteStream
  ? NodeChunk
  : O extends ObservableInput<infer T>
    ? T
    : never;

export type ObservableInputTuple<T> = { [K in keyof T]: ObservableInput<T[K]> };

export type ValueFromArray<A extends readonly unknown[]> = A extends Array<infer T> ? T : never;

export type Falsy = null | undefined | false | 0 | 0n | '';

export type TruthyTypesOf<T> = T extends Falsy ? never : T;

export interface NextNotification<T> {
  kind: 'N';
  value: T;
}

export interface ErrorNotification {
  kind: 'E';
  error: any;
}

export interface CompleteNotification {
  kind: 'C';
}

export type ObservableNotification<T> = NextNotification<T> | ErrorNotification | CompleteNotification;

export type ValueFromNotification<N> = N extends { kind: 'N'; value: infer V } ? V : never;
