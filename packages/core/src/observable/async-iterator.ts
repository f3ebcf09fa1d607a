import { Queue } from '../collections/queue.js';
import { Gate } from '../flow-control/gate.js';
import { refusesMore } from '../flow-control/overflow.js';
import { releaseErrors } from '../protocol/error-origins.js';
import { hooks } from '../protocol/hooks.js';
import { leaveAndWait } from '../protocol/leaving.js';
import { none } from '../protocol/none.js';
import { Outcome } from '../protocol/outcome.js';
import type { Failure } from '../protocol/pending-cleanup.js';
import { type Listener, Subscriber } from '../protocol/subscriber.js';
import { asyncDispose } from '../protocol/subscription.js';
import { dropping } from './dropping.js';
import type { Observable } from './observable.js';

type Result<T> = IteratorResult<T, undefined>;

export type StreamIterator<T> = AsyncIterableIterator<T> & AsyncDisposable;

/**
 * Subscribes at the first `next()`. It needs no count of its demand: the gate is open while a call of `next` waits,
 * and a promise runs no code of the consumer's during a delivery. However it ends, it waits for pending cleanup first.
 */
export function iterate<T>(source: Observable<T>): StreamIterator<T> {
  const gate = new Gate();
  /** Its failure is cleared once that has been thrown. */
  const outcome = new Outcome();
  // One of the two is always empty.
  const calls = new Queue<(result: Result<T> | Promise<never>) => void>();
  const values = new Queue<T>();
  let input: Subscriber<T> | undefined;
  /** What the running call of `next` has got at once, and so need not queue for: `none` while it still asks. */
  let answer: unknown;
  let ended = false;
  /** The stream's own error, until it has been thrown. */
  let failure: Failure | undefined;
  hooks.tracer?.demand('for await', gate, values);

  const end = (): void => {
    ended = true;
    while (calls.size > 0) {
      failure ??= outcome.failure;
      calls.shift()(failure ? Promise.reject(failure.error) : { value: undefined, done: true });
      failure = outcome.failure = undefined;
    }
  };
  const complete = (): void => outcome.settle(input!, end);
  const listener: Listener<T> = {
    error: (error) => {
      failure = { error };
      if (releaseErrors.has(error)) outcome.cleanupFailed(error);
      complete();
    },
    complete,
    cleanupFailed: outcome.cleanupFailed,
    ignoresContext: true,
  };
  /** An error that the loop never reached is dropped with the values before it, unless it is a release's. */
  const leave = <R>(result: R, thrown?: Failure): Promise<R> =>
    new Promise((resolve, reject) => {
      const earlier = thrown ?? outcome.failure;
      const done = (later?: Failure): void => {
        const first = earlier ?? later;
        if (first) reject(first.error);
        else resolve(result);
      };
      failure = outcome.failure = undefined;
      values.clear();
      end();
      (input ??= new Subscriber()).add(() => dropping.closeUnread?.(source));
      leaveAndWait(input, done);
    });
  const receive = (value: T): void => {
    if (refusesMore('for await', input!, values.size, gate)) return;
    if (calls.size > 0) calls.shift()({ value, done: false });
    else if (answer === none) answer = value;
    else values.push(value);
    if (calls.size === 0 && answer !== none) gate.pause();
  };

  return {
    next() {
      // The source may itself call `next`, from inside this call.
      const outerAnswer = answer;
      answer = none;
      if (values.size > 0) answer = values.shift();
      else if (input || ended) gate.resume();
      else {
        input = new Subscriber(listener, { gate });
        input._onNext = receive;
        input.add(source.subscribe(input));
      }
      const value = answer as T;
      answer = outerAnswer;
      if (value !== none) return Promise.resolve({ value, done: false });
      return new Promise((resolve) => {
        calls.push(resolve);
        if (ended) end();
      });
    },
    return: (value) => leave<Result<T>>({ value, done: true }),
    throw: (error) => leave<Result<T>>({ value: undefined, done: true }, { error }),
    [asyncDispose]: () => leave(undefined),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
