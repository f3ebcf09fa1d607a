import * as core from '@weirx/core';
import { checkNumber, expected } from '@weirx/core/engine';
import type { Factory } from '../chain/dialect.js';
import { forms } from '../chain/forms.js';
import * as make from '../chain/sources.js';
import type { Item, Source } from '../chain/types/kind.js';
import { curried, Observable, produced, type Producer, soon } from './observable.js';

/** Like `new Observable`, but `produce` runs at once, so it misses nothing of a source that is already running. */
export const create: <T>(produce: Producer<T>) => Observable<T> = /* @__PURE__ */ curried(
  'create',
  0,
  (call, produce) => produced(call.callback('the producer', produce)),
);

/** Takes a stream of any dialect or of the engine, a promise or an iterable, as it is. */
export const from: <S extends Source>(input: S) => Observable<Item<S>> = /* @__PURE__ */ curried(
  'from',
  0,
  (call, input) => make.from(call, input),
);

/** Emits the items in one `asap` task, as far as the consumer lets it. */
export const fromArray: <T>(items: ArrayLike<T>) => Observable<T> = /* @__PURE__ */ curried(
  'fromArray',
  0,
  (call, items) => soon(call.stream(items, 'items')),
);

export function of<T>(...values: T[]): Observable<T> {
  return fromArray(values);
}

export function just<T>(value: T): Observable<T> {
  return fromArray([value]);
}

export function empty<T = never>(): Observable<T> {
  return fromArray<T>([]);
}

export function never<T = never>(): Observable<T> {
  return new Observable<T>(core.NEVER);
}

/** Fails with `error` in an `asap` task. */
export function throwError<T = never>(error: unknown): Observable<T> {
  return new Observable<T>(soon(core.throwError(() => error)));
}

/** Counts from 0. */
export function interval(milliseconds: number): Observable<number> {
  checkNumber('interval', 'period', milliseconds);
  return create((observer, scheduler) => {
    let count = 0;
    return scheduler.periodic(() => observer.next(count++), milliseconds);
  });
}

export function frames(): Observable<void> {
  const frame = produced<void>((observer, scheduler) =>
    scheduler.frame(() => {
      observer.next();
      observer.complete();
    }),
  );
  // As a control input, since frames do not wait and `repeat` would.
  return new Observable(
    new core.Observable<void>((down) => void down.listen(frame.pipe(core.repeat()), { gate: null })),
  );
}

type Target<E> = core.DomEventTarget<E> | core.NodeEventTarget;

interface FromEvent {
  <E = Event>(element: Target<E>, name: string): Observable<E>;
  <E = Event>(element: Target<E>): (name: string) => Observable<E>;
}

/** A number after the name is an index, as in `names.map(fromDOM(element))`. */
const listening: Factory = /* @__PURE__ */ forms<unknown>({
  'element: any, name: any, index: number': (call, element, name) => make.fromEvent(call, element, name),
  'element: any, name: any, options?: any': make.fromEvent,
});

export const fromDOM: FromEvent = /* @__PURE__ */ curried('fromDOM', 2, listening);
export const fromEvent: FromEvent = /* @__PURE__ */ curried('fromEvent', 2, listening);

/** Calls `start` at each subscription. */
export const fromPromise: <T>(start: () => PromiseLike<T>) => Observable<T> = /* @__PURE__ */ curried(
  'fromPromise',
  0,
  make.defer,
);

/** Reads only as fast as the consumer takes, and destroys the stream on unsubscription. */
export function fromNodeStream<T = unknown>(stream: AsyncIterable<unknown>): Observable<T> {
  if (!stream?.[Symbol.asyncIterator])
    throw expected('fromNodeStream', 'stream', 'a readable stream', stream);
  return from(stream as AsyncIterable<T>);
}
