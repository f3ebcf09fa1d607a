import { expected } from '../kernel/arguments.js';
import { reportError } from '../kernel/hooks.js';
import { Observable } from '../kernel/observable.js';
import type { ObservableInput, ObservedValueOf, Subscribable } from '../kernel/types.js';
import { fromArray } from './array.js';
import { fromAsyncIterable, fromWebStream } from './async-iterable.js';
import { fromIterable } from './iterable.js';

/**
 * Makes a stream of an array, an array-like, an iterable, a promise, an async iterable, a Node or web stream,
 * or another library's observable. Unsubscribing ends the iterator, destroys the Node stream or cancels the
 * web stream.
 *
 *     from([a, b, c])
 *     (abc|)
 *
 * Flow: reads nothing while paused. A promise and another library's observable cannot wait.
 */
export function from<O extends ObservableInput<any>>(input: O): Observable<ObservedValueOf<O>>;
export function from<T>(input: Subscribable<T>): Observable<T>;
export function from(input: any): Observable<unknown> {
  return toStream(input, 'from', 'input');
}

/** `from` for an operator: if `input` is no stream, the error names the operator and the argument. */
export function toStream<T>(
  input: ObservableInput<T>,
  name: string,
  what = "the projection's result",
): Observable<T> {
  return input instanceof Observable ? input : convert(input, name, what);
}

function convert(input: any, name: string, what: string): Observable<any> {
  if (input != null) {
    const has = (key: PropertyKey): boolean => typeof input[key] === 'function';
    // A polyfill may have defined the symbol after one of the two libraries had loaded.
    const key = [Symbol.observable, '@@observable'].find(has);
    if (key) {
      return new Observable((subscriber) => {
        const source = input[key]();
        if (typeof source?.subscribe === 'function') return source.subscribe(subscriber);
        throw expected(name, "Symbol.observable's result", 'an object with a subscribe method', source);
      });
    }
    if (typeof input.length === 'number' && typeof input !== 'function') return fromArray(input);
    if (has('then')) return fromPromise(input);
    if (has('getReader')) return fromWebStream(input);
    if (has(Symbol.asyncIterator)) return fromAsyncIterable(input);
    if (has(Symbol.iterator)) return fromIterable(input);
    if (has('subscribe')) return fromSubscribable(input);
  }
  throw expected(
    name,
    what,
    'an Observable, promise, array, iterable, async iterable or readable stream',
    input,
  );
}

function fromPromise<T>(promise: PromiseLike<T>): Observable<T> {
  return new Observable((subscriber) => {
    promise
      .then(
        (value) => {
          if (subscriber.closed) return;
          subscriber.next(value);
          subscriber.complete();
        },
        (error) => subscriber.error(error),
      )
      ?.then(undefined, reportError);
  });
}

/** The browser's `Observable` is ended by a signal; others return a subscription. */
function fromSubscribable<T>(source: any): Observable<T> {
  return new Observable((subscriber) =>
    source.subscribe(
      // The browser calls these without their object.
      {
        next: (value: T) => subscriber.next(value),
        error: (error: unknown) => subscriber.error(error),
        complete: () => subscriber.complete(),
      },
      { signal: subscriber.signal },
    ),
  );
}
