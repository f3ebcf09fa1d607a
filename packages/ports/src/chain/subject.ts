import type { Observable, Subscriber } from '@weirx/core';
import { type BehaviorSubject, ObjectUnsubscribedError, type Subject } from '@weirx/subjects';
import type { Spelling } from './observer.js';
import type { Stream } from './stream.js';

/** What the subjects of every dialect have, for a producer that can wait. */
export interface Paced {
  /** Whether there are subscribers and all of them are paused. */
  readonly paused: boolean;
  /** Calls `callback` once, when not paused. */
  whenReady(callback: () => void): void;
}

/** Makes the base class of a dialect's subjects: one of its streams that takes signals in its spelling. */
export function defineSubject<Class>(
  base: new (source: Observable<any>) => Stream<unknown>,
  [next, error, complete, alias = complete]: Spelling,
): Class {
  return class extends base implements Paced {
    get paused(): boolean {
      return subjectOf(this).paused;
    }

    whenReady(callback: () => void): void {
      subjectOf(this).whenReady(callback);
    }

    [next](value: unknown): void {
      subjectOf(this).next(value);
    }

    [error](reason: unknown): void {
      subjectOf(this).error(reason);
    }

    [complete](): void {
      subjectOf(this).complete();
    }

    [alias](): void {
      subjectOf(this).complete();
    }
  } as Class;
}

/** The engine's subject behind a dialect's. */
export function subjectOf<T>(face: Stream<T>): Subject<T> {
  return face._engine as Subject<T>;
}

/** Drops a subject's subscribers without a signal. Each later one fails, where the engine would throw at it. */
export function disposeOf(face: Stream<unknown>): void {
  const _start = (subscriber: Subscriber<unknown>): void => subscriber.error(new ObjectUnsubscribedError());
  Object.assign(subjectOf(face), { _start }).unsubscribe();
}

export function currentValueOf<T>(face: Stream<T>): T {
  return (face._engine as BehaviorSubject<T>).getValue();
}
