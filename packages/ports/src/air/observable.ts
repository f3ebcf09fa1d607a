import * as core from '@weirx/core';
import { checkFunction, interopKey } from '@weirx/core/engine';
import { Subject as EngineSubject } from '@weirx/subjects';
import { Call } from '../chain/call.js';
import { NextEmitter } from '../chain/emitter.js';
import { engineSpelling, type NextObserver, toSubscriber } from '../chain/observer.js';
import { Stream } from '../chain/stream.js';
import { defineSubject, type Paced } from '../chain/subject.js';
import { type Cleanup, toTeardown } from '../chain/teardown.js';
import { clockFor, type Scheduler, schedulerOf } from './scheduler.js';

export type Producer<T> = (observer: NextEmitter<T>, scheduler: Scheduler) => Cleanup | void;

/** Calls `produce` while it is being subscribed. */
export function produced<T>(produce: Producer<T>): core.Observable<T> {
  checkFunction('Observable', 'the producer', produce);
  return new core.Observable((subscriber) =>
    toTeardown(produce(new NextEmitter(subscriber), schedulerOf(subscriber))),
  );
}

/** Subscribes to `stream` in an `asap` task. */
export function soon<T>(stream: core.Observable<T>): core.Observable<T> {
  return new core.Observable((subscriber) =>
    schedulerOf(subscriber).asap(() => stream.subscribe(subscriber)),
  );
}

/** A stream with no methods but `subscribe`. Operators are free functions. */
export class Observable<T> extends Stream<T> {
  /** `produce` runs in an `asap` task after each `subscribe`. */
  constructor(produce: Producer<T>);
  /** @internal */
  constructor(stream: core.Observable<T>);
  constructor(source: Producer<T> | core.Observable<T>) {
    super(source instanceof core.Observable ? source : soon(produced(source)));
  }

  /** The scheduler reaches every source and operator of the subscription. Without one, time is real. */
  subscribe(
    observer?: Partial<NextObserver<T>> | ((value: T) => void),
    scheduler?: Scheduler | core.Scheduler,
  ): core.Subscription {
    const subscriber = toSubscriber<T>(engineSpelling, [observer]);
    this._engine.subscribe(subscriber, { scheduler: clockFor('subscribe', scheduler) });
    return subscriber;
  }
}

export type Subject<T> = Observable<T> & NextObserver<T> & Paced;

const Subject: new <T>(subject: EngineSubject<T>) => Subject<T> = /* @__PURE__ */ defineSubject(
  Observable,
  engineSpelling,
);

/** Passes each signal on to those who are subscribed at the time. */
export function subject<T>(): Subject<T> {
  return new Subject(new EngineSubject<T>());
}

/** To observable-air, any object with `subscribe(observer, scheduler)` is a stream. */
function adopt(input: any): core.Observable<unknown> | undefined {
  if (typeof input?.subscribe !== 'function' || interopKey in input || 'pipe' in input) return undefined;
  return produced((observer, scheduler) => input.subscribe(observer, scheduler));
}

/** The engine's stream for what a function of this dialect is given. */
export function streamOf(name: string, input: unknown, what = 'source'): core.Observable<any> {
  return new Call(name, dialect).stream(input, what);
}

const dialect = {
  adopt,
  spelling: engineSpelling,
  indexed: false,
  wrap: (stream: core.Observable<unknown>) => new Observable(stream),
};

/** Makes a function that waits for `arity` arguments, given in any number of calls. */
export function curried<Signature>(
  name: string,
  arity: number,
  body: (call: Call, ...args: any[]) => unknown,
): Signature {
  const call = new Call(name, dialect);
  const given =
    (...earlier: unknown[]) =>
    (...later: unknown[]): unknown => {
      const args = [...earlier, ...later];
      if (args.length < arity) return given(...args);
      const result = call.run(() => body(call, ...args));
      return result instanceof core.Observable ? dialect.wrap(result) : result;
    };
  return Object.defineProperty(given(), 'name', { value: name }) as Signature;
}
