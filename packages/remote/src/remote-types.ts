import type { ForeignObservable, Observable, ObservableInput, ObservedValueOf } from '@weirx/core';

/** A call of a remote method. It is cold: the method runs once for each subscription, and not before. */
export interface Call<T> extends Observable<T> {
  /**
   * Runs the method for one answer: its result, or the first value of its stream. An empty stream rejects with an `EmptyError`.
   * Aborting `signal` cancels the call.
   */
  once(options?: { signal?: AbortSignal }): Promise<T>;
}

/** What stands for its values, where an array or a promise is one value. */
type Stream<T> =
  | Observable<T>
  | AsyncIterable<T>
  | IterableIterator<T>
  | ReadableStream<T>
  | ForeignObservable<T>;

type Answer<Result> = 0 extends 1 & Result
  ? any
  : Result extends Stream<any>
    ? ObservedValueOf<Result>
    : Awaited<Result>;

/** The method gets an `Observable`. After a value, the caller may give anything that `from` takes. */
type Argument<Parameter, IsFirst> = 0 extends 1 & Parameter
  ? any
  : Parameter extends Observable<infer T> | AsyncIterable<infer T>
    ? IsFirst extends true
      ? Stream<T>
      : ObservableInput<T>
    : Parameter;

type Arguments<Parameters> = {
  [Index in keyof Parameters]: Argument<Parameters[Index], Index extends '0' ? true : false>;
};

/** A service as its client sees it: each function returns a `Call`. */
export type Remote<Service> = {
  readonly [
    Name in keyof Service as Name extends 'then' | 'toJSON' | symbol
      ? never
      : Service[Name] extends (...parameters: any[]) => unknown
        ? Name
        : never
  ]: Service[Name] extends (...parameters: infer Parameters) => infer Result
    ? (...parameters: Arguments<Parameters>) => Call<Answer<Result>>
    : never;
};
