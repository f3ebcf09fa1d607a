import { from, Observable, throwError } from '@weirx/core';
import { interopKey, withInputs } from '@weirx/core/engine';
import type { ObservableInput, ReadableStreamLike } from '../types.js';
import type { Callback } from './callbacks.js';

// Held here because the CommonJS build would otherwise go through a getter for each inner stream.
const Stream = Observable;
const interop = interopKey;

/** `input` in a form that the engine treats as RxJS would treat `input`. It throws where RxJS would. */
export function admit(input: any): ObservableInput<any> {
  return input instanceof Stream ? input : admitForeign(input);
}

function admitForeign(input: any): ObservableInput<any> {
  if (input != null) {
    if (typeof input[interop] === 'function') return fromInterop(input);
    if (typeof input.length === 'number' && typeof input !== 'function') return input;
    if (typeof input.then === 'function') return input;
    if (typeof input[Symbol.asyncIterator] === 'function') return closedBetweenReads(input);
    if (typeof input[Symbol.iterator] === 'function') return input;
    if (typeof input.getReader === 'function') return { [Symbol.asyncIterator]: () => chunksOf(input) };
  }
  const given = input !== null && typeof input === 'object' ? 'an invalid object' : `'${String(input)}'`;
  throw new TypeError(
    `You provided ${given} where a stream was expected. ` +
      'You can provide an Observable, Promise, ReadableStream, Array, AsyncIterable, or Iterable.',
  );
}

export function toObservable(input: unknown): Observable<any> {
  return input instanceof Stream ? input : from(admitForeign(input));
}

/** For an argument that RxJS first looks at on subscription: a bad one becomes the stream's error. */
export function lazily(input: unknown): Observable<any> {
  try {
    return toObservable(input);
  } catch (error) {
    return throwError(() => error);
  }
}

/** The same for an operator's side input: a bad one also keeps the operator from setting up the rest. */
export function sideInput(input: unknown): Observable<any> {
  try {
    return toObservable(input);
  } catch (error) {
    const subscribe = (): never => {
      throw error;
    };
    return Object.assign(new Observable(), { subscribe });
  }
}

/** Admits the results of a callback that returns streams. */
export function admitting<F extends Callback>(project: F): F {
  return ((...args) => admit(project(...args))) as F;
}

/** The same for a projection, which is called too often to gather its arguments. */
export function projecting(project: Callback): (value: any, index: number) => ObservableInput<any> {
  return (value, index) => admit(project(value, index));
}

function fromInterop(input: any): Observable<unknown> {
  const stream = new Observable((subscriber) => {
    const source = input[interop]();
    if (typeof source.subscribe === 'function') return source.subscribe(subscriber);
    throw new TypeError('Provided object does not correctly implement Symbol.observable');
  });
  return withInputs(stream, () => [input[interop]()]);
}

/** The engine would cancel a stream in the middle of a read. RxJS waits for the read, as `for await` does. */
function closedBetweenReads<T>(iterable: AsyncIterable<T>): AsyncIterable<T> {
  return {
    [Symbol.asyncIterator]() {
      const iterator = iterable[Symbol.asyncIterator]();
      let read: Promise<IteratorResult<T>> | undefined;
      return {
        next: () => (read = iterator.next()),
        async return() {
          try {
            // A pause has put off the first read, and Node's streams are closed only by an iterator that has started.
            if (!read) (iterable as { destroy?(): void }).destroy?.();
            if (!(await read)?.done) await iterator.return?.();
          } catch {
            // The subscriber has left, and RxJS tells no one else.
          }
          return { done: true, value: undefined };
        },
      };
    },
  };
}

/** Reads a stream and lets go of it, without cancelling it. */
async function* chunksOf<T>(stream: ReadableStreamLike<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let result; !(result = await reader.read()).done;) yield result.value;
  } finally {
    reader.releaseLock();
  }
}
