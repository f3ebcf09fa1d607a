// A hot stream's side of keeping live values. The other side, in keeping/, is only in bundles that have a sequence.
import type { Subscriber } from '../protocol/subscriber.js';
import type { TeardownLogic } from '../protocol/types.js';
import { hotKey } from './hidden-keys.js';
import { Observable } from './observable.js';

/** Says whether a stream is hot just now, or returns the subject through which it is. */
export type Hotness = () => boolean | object | undefined;

export interface Keeper {
  join(stream: Observable<any>, subscriber: Subscriber<any>): boolean;
  connect(stream: Observable<any>, first: Subscriber<any>): void;
}

/** Filled while any live values are being kept. */
export const keeping: { keeper: Keeper | null } = { keeper: null };

/** For a subscriber that is no branch, such as a shared source's: the one for whom it was made. */
export const madeFor: WeakMap<Subscriber<any>, Subscriber<any>> = /* @__PURE__ */ new WeakMap();

/** Marks a stream, or a class's prototype, whose subscription starts no work. It must ask `joinKept` first. */
export function asHot<S extends Observable<any>>(stream: S, isHot: Hotness): S {
  stream[hotKey] = isHot;
  return stream;
}

/** If values of `stream` were kept for this subscriber, has it start from those, and says so. */
export function joinKept(stream: Observable<any>, subscriber: Subscriber<any>): boolean {
  return keeping.keeper?.join(stream, subscriber) === true;
}

/** To be called when a shared `stream` is about to subscribe `feeder` to its source, because `first` has come. */
export function noteConnection(
  stream: Observable<any>,
  feeder: Subscriber<any>,
  first: Subscriber<any>,
): void {
  if (first.gate !== null) madeFor.set(feeder, first);
  keeping.keeper?.connect(stream, first);
}

/** A stream whose `join` only starts to listen. */
export function hotStream<T>(
  join: (subscriber: Subscriber<T>) => TeardownLogic,
  isHot: Hotness = () => true,
): Observable<T> {
  const stream: Observable<T> = new Observable<T>((subscriber) =>
    joinKept(stream, subscriber) ? undefined : join(subscriber),
  );
  return asHot(stream, isHot);
}
