import * as core from '@weirx/core';
import type { DomEventTarget, EventOptions, NodeEventTarget, OnOffEventTarget } from '@weirx/core';
import { callback } from '../arguments/callbacks.js';
import { excusing } from '../arguments/teardowns.js';
import type { Observable } from '../declared/observable.js';
import type { SchedulerLike } from '../types.js';

export type NodeEventHandler = (...args: any[]) => void;
type OneOrMany<T> = T | ArrayLike<T>;

/** Emits the events of a DOM target, a Node emitter, a jQuery-style object or a list of them. */
export function fromEvent<T>(target: OneOrMany<DomEventTarget<T>>, eventName: string): Observable<T>;
export function fromEvent<T, R>(
  target: OneOrMany<DomEventTarget<T>>,
  eventName: string,
  resultSelector: (event: T) => R,
): Observable<R>;
export function fromEvent<T>(
  target: OneOrMany<DomEventTarget<T>>,
  eventName: string,
  options: EventOptions,
): Observable<T>;
export function fromEvent<T, R>(
  target: OneOrMany<DomEventTarget<T>>,
  eventName: string,
  options: EventOptions,
  resultSelector: (event: T) => R,
): Observable<R>;
export function fromEvent(target: OneOrMany<NodeEventTarget>, eventName: string): Observable<unknown>;
/** @deprecated Leave out the type argument, which nothing checks. */
export function fromEvent<T>(target: OneOrMany<NodeEventTarget>, eventName: string): Observable<T>;
export function fromEvent<R>(
  target: OneOrMany<NodeEventTarget>,
  eventName: string,
  resultSelector: (...args: any[]) => R,
): Observable<R>;
export function fromEvent<T>(target: OneOrMany<OnOffEventTarget<T>>, eventName: string): Observable<T>;
export function fromEvent<T, R>(
  target: OneOrMany<OnOffEventTarget<T>>,
  eventName: string,
  resultSelector: (event: T, ...args: any[]) => R,
): Observable<R>;
export function fromEvent(
  target: any,
  eventName: string,
  options?: any,
  resultSelector?: any,
): Observable<unknown> {
  try {
    return core.fromEvent(target, eventName, options, resultSelector);
  } catch (cause) {
    throw new TypeError('Invalid event target', { cause });
  }
}

/** Emits the events of any API that adds and removes a handler. */
export function fromEventPattern<T>(
  addHandler: (handler: NodeEventHandler) => any,
  removeHandler?: (handler: NodeEventHandler, token?: any) => void,
  resultSelector?: (...args: any[]) => T,
): Observable<T> {
  return core.fromEventPattern(callback(addHandler), excusing(removeHandler), resultSelector);
}

type CallbackResult<R extends readonly unknown[]> = R extends [] ? void : R extends [any] ? R[0] : R;

/** Turns a function that takes a callback into one that returns a stream. */
export function bindCallback(
  action: (...args: any[]) => void,
  resultSelector: (...args: any[]) => any,
  scheduler?: SchedulerLike,
): (...args: any[]) => Observable<any>;
export function bindCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  action: (...args: [...A, (...results: R) => void]) => void,
  scheduler?: SchedulerLike,
): (...args: A) => Observable<CallbackResult<R>>;
export function bindCallback(action: unknown, selector?: any, scheduler?: SchedulerLike): unknown {
  return core.bindCallback(callback(action), selector, scheduler);
}

/** `bindCallback`, for a callback whose first argument is an error. */
export function bindNodeCallback(
  action: (...args: any[]) => void,
  resultSelector: (...args: any[]) => any,
  scheduler?: SchedulerLike,
): (...args: any[]) => Observable<any>;
export function bindNodeCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  action: (...args: [...A, (error: any, ...results: R) => void]) => void,
  scheduler?: SchedulerLike,
): (...args: A) => Observable<CallbackResult<R>>;
export function bindNodeCallback(action: unknown, selector?: any, scheduler?: SchedulerLike): unknown {
  return core.bindNodeCallback(callback(action), selector, scheduler);
}
