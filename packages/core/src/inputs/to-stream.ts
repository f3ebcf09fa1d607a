import { expected } from '../checks/arguments.js';
import { interopKeyOf } from '../observable/interop.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import type { ObservableInput } from '../protocol/types.js';
import { fromArray } from './array.js';
import { fromAsyncIterable, fromWebStream } from './async-iterable.js';
import { fromIterable } from './iterable.js';
import { fromNodeStream, isNodeStream } from './node-stream.js';
import { fromPromise } from './promise.js';
import { fromSubscribable } from './subscribable.js';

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
    const key = interopKeyOf(input);
    if (key) return fromInterop(input, key, name);
    if (typeof input.length === 'number' && typeof input !== 'function') return fromArray(input);
    if (typeof input.then === 'function') return fromPromise(input);
    if (typeof input.getReader === 'function') return fromWebStream(input);
    if (typeof input[Symbol.asyncIterator] === 'function')
      return isNodeStream(input) ? fromNodeStream(input) : fromAsyncIterable(input);
    if (typeof input[Symbol.iterator] === 'function') return fromIterable(input);
    if (typeof input.subscribe === 'function') return fromSubscribable(input);
  }
  throw expected(
    name,
    what,
    'an Observable, promise, array, iterable, async iterable or readable stream',
    input,
  );
}

function fromInterop<T>(input: any, key: PropertyKey, name: string): Observable<T> {
  const stream = new Observable<T>((subscriber) => {
    const source = input[key]();
    if (typeof source?.subscribe === 'function') return source.subscribe(subscriber);
    throw expected(name, "Symbol.observable's result", 'an object with a subscribe method', source);
  });
  // A dialect's stream hands over one of ours.
  return withInputs(stream, () => [input[key]()]);
}
