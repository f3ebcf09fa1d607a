import { expected } from '../checks/arguments.js';
import { spreadInto } from '../inputs/spread-into.js';
import { hotStream } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import type { EventHandler } from './from-event-pattern.js';

export interface EventOptions {
  capture?: boolean;
  passive?: boolean;
  once?: boolean;
}

type DomListener<E> = ((event: E) => void) | { handleEvent(event: E): void } | null;

export interface DomEventTarget<E> {
  addEventListener(type: string, listener: DomListener<E>, options?: boolean | EventOptions): void;
  removeEventListener(type: string, listener: DomListener<E>, options?: boolean | EventOptions): void;
}

export interface NodeEventTarget {
  addListener(eventName: string, handler: EventHandler): unknown;
  removeListener(eventName: string, handler: EventHandler): unknown;
}

export interface OnOffEventTarget<E> {
  on(eventName: string, handler: (event: E, ...args: any[]) => any): void;
  off(eventName: string, handler: (event: E, ...args: any[]) => any): void;
}

type OneOrMany<T> = T | ArrayLike<T>;

type DomTargets = OneOrMany<DomEventTarget<any>>;
type One<Targets> =
  Targets extends DomEventTarget<any> ? Targets : Targets extends ArrayLike<infer T> ? T : never;

/** A DOM target's events by name, read off its properties such as `onclick`. */
type EventsOf<Targets, Target = One<Targets>> = {
  [
    K in keyof Target as K extends `on${infer Name}`
      ? EventOf<Target[K]> extends never
        ? never
        : Name
      : never
  ]: EventOf<Target[K]>;
};
type EventOf<Handler> = Handler extends (event: infer E) => any ? Extract<E, { type: string }> : never;

const methodPairs = [
  ['addEventListener', 'removeEventListener'],
  ['addListener', 'removeListener'],
  ['on', 'off'],
];

/**
 * Emits the events of a DOM target, a Node emitter, anything with `on` and `off`, or a list of these.
 * An event with several arguments comes as an array.
 *
 *     --e---e-e--
 *
 * Flow: cannot wait.
 */
export function fromEvent<
  Targets extends DomTargets,
  Name extends keyof EventsOf<Targets>,
  E extends EventsOf<Targets>[Name] = EventsOf<Targets>[Name],
>(target: Targets, name: Name, options?: EventOptions): Observable<E>;
export function fromEvent<Targets extends DomTargets, Name extends keyof EventsOf<Targets>, R>(
  target: Targets,
  name: Name,
  resultSelector: (event: EventsOf<Targets>[Name]) => R,
): Observable<R>;
export function fromEvent<Targets extends DomTargets, Name extends keyof EventsOf<Targets>, R>(
  target: Targets,
  name: Name,
  options: EventOptions,
  resultSelector: (event: EventsOf<Targets>[Name]) => R,
): Observable<R>;
export function fromEvent<T>(
  target: OneOrMany<DomEventTarget<T>>,
  name: string,
  options?: EventOptions,
): Observable<T>;
export function fromEvent<T, R>(
  target: OneOrMany<DomEventTarget<T>>,
  name: string,
  resultSelector: (event: T) => R,
): Observable<R>;
export function fromEvent<T, R>(
  target: OneOrMany<DomEventTarget<T>>,
  name: string,
  options: EventOptions,
  resultSelector: (event: T) => R,
): Observable<R>;
export function fromEvent<T = unknown>(
  target: OneOrMany<NodeEventTarget>,
  name: string | symbol,
): Observable<T>;
export function fromEvent<R>(
  target: OneOrMany<NodeEventTarget>,
  name: string | symbol,
  resultSelector: (...args: any[]) => R,
): Observable<R>;
export function fromEvent<T>(target: OneOrMany<OnOffEventTarget<T>>, name: string): Observable<T>;
export function fromEvent<T, R>(
  target: OneOrMany<OnOffEventTarget<T>>,
  name: string,
  resultSelector: (event: T, ...args: any[]) => R,
): Observable<R>;
export function fromEvent(target: any, name: any, options?: any, resultSelector?: any): Observable<unknown> {
  if (typeof options === 'function') return fromEvent(target, name, undefined!, options);
  const pair = methodPairs.find((methods) =>
    methods.every((method) => typeof target?.[method] === 'function'),
  );
  if (!pair && typeof target?.length !== 'number') {
    throw expected('fromEvent', 'target', 'an event target, an emitter or a list of them', target);
  }
  const events = hotStream((subscriber) => {
    if (!pair) {
      if (target.length === 0) subscriber.complete();
      for (const each of Array.from<any>(target)) {
        if (!subscriber.closed) subscriber.listen(fromEvent(each, name, options));
      }
      return undefined;
    }
    const handler: EventHandler = (...args) => subscriber.next(args.length > 1 ? args : args[0]);
    const args = pair === methodPairs[0] ? [name, handler, options] : [name, handler];
    target[pair[0]](...args);
    return () => target[pair[1]](...args);
  });
  return spreadInto(events, resultSelector);
}
