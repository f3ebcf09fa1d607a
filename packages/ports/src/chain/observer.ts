import { type Observable, type Observer, Subscriber, type Subscription } from '@weirx/core';
import { checkFunction, expected } from '@weirx/core/engine';
import { Emitter } from './emitter.js';
import type { Recover } from './types/kind.js';

/** A dialect's names for an observer's methods. A fourth is another name for the third. */
export type Spelling = readonly [next: string, error: string, complete: string, alias?: string];

export const engineSpelling: Spelling = ['next', 'error', 'complete'];
export const onNextSpelling: Spelling = ['onNext', 'onError', 'onCompleted'];

/** The observer of RxJava, RxJS 4 and RxSwift. */
export interface OnNextObserver<T> {
  onNext(value: T): void;
  onError(error: unknown): void;
  onCompleted(): void;
}

/** The observer of RxJS 5 and observable-air. */
export interface NextObserver<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

/** An observer's methods as three arguments. */
export type Callbacks<T> = [
  onNext?: ((value: T) => void) | null,
  onError?: Recover | null,
  onCompleted?: (() => void) | null,
];

/** The engine's observer for a dialect's, or for three callbacks. What is left out stays out. */
export function toObserver<T>(name: string, spelling: Spelling, args: readonly any[]): Partial<Observer<T>> {
  const [target] = args;
  if (target == null || typeof target === 'function') {
    const [next, error, complete] = [0, 1, 2].map((index) => {
      if (args[index] != null) checkFunction(name, spelling[index]!, args[index]);
      return args[index] ?? undefined;
    });
    return { next, error, complete };
  }
  if (typeof target !== 'object') throw expected(name, 'observer', 'an object or a function', target);
  // An observer of the engine, such as one of its subjects, is welcome in every dialect.
  const keys = spelling.some((key) => key! in target) ? spelling : engineSpelling;
  const [next, error, complete, alias] = keys.map((key) => {
    if (target[key!] == null) return undefined;
    checkFunction(name, `the observer's ${key}`, target[key!]);
    return target[key!].bind(target);
  });
  return { next, error, complete: complete ?? alias };
}

/** The engine's subscriber for the arguments of a dialect's `subscribe`. */
export function toSubscriber<T>(spelling: Spelling, args: readonly unknown[]): Subscriber<T> {
  // Passing on what `create` was given keeps the consumer's gate and scheduler.
  const consumer = args[0] instanceof Emitter ? args[0]._subscriber : args[0];
  if (consumer instanceof Subscriber) return consumer.branch();
  return new Subscriber(toObserver<T>('subscribe', spelling, args));
}

export function subscribeWith<T>(stream: Observable<T>, spelling: Spelling, args: unknown[]): Subscription {
  return stream.subscribe(toSubscriber<T>(spelling, args));
}
