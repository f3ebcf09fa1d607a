import { Queue } from '../collections/queue.js';
import { Gate } from '../flow-control/gate.js';
import { OverflowError, overflowLimit } from '../flow-control/overflow.js';
import { hooks } from '../protocol/hooks.js';
import { none } from '../protocol/none.js';
import { Subscriber } from '../protocol/subscriber.js';
import type { Observable } from './observable.js';

type Result<T> = IteratorResult<T, undefined>;

/**
 * Subscribes at the first `next()`. It needs no count of its demand: the gate is open while a call of `next` waits,
 * and a promise runs no code of the consumer's during a delivery.
 */
export function iterate<T>(source: Observable<T>): AsyncIterableIterator<T> {
  const gate = new Gate();
  // One of the two is always empty.
  const calls = new Queue<(result: Result<T> | Promise<never>) => void>();
  const values = new Queue<T>();
  let input: Subscriber<T> | undefined;
  /** What the running call of `next` has got at once, and so need not queue for: `none` while it still asks. */
  let answer: unknown;
  let ended = false;
  let failure: { error: unknown } | undefined;
  hooks.tracer?.demand('for await', gate, values);

  const end = (): void => {
    ended = true;
    while (calls.size > 0) {
      calls.shift()(failure ? Promise.reject(failure.error) : { value: undefined, done: true });
      failure = undefined;
    }
  };
  const fail = (error: unknown): void => {
    failure = { error };
    end();
  };
  const receive = (value: T): void => {
    if (values.size === overflowLimit) return input!.error(new OverflowError('for await'));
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
        input = new Subscriber({ error: fail, complete: end }, { gate });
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
    async return(value) {
      failure = undefined;
      values.clear();
      end();
      input?.unsubscribe();
      return { value, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
